#include "ui/panels/panels.h"

#include "ui/panels/common/backup_panel.h"
#include "ui/panels/common/eeprom_panel.h"
#include "ui/panels/common/network_panel.h"

namespace dam::ui {

QList<Tab> tabsOf(const ModelSpec &model)
{
    const auto own = [](QWidget *(*live)(Draft *), QWidget *(*settings)(Draft *)) {
        return QList<Tab>{{"live", QObject::tr("Live"), live},
                          {"settings", QObject::tr("Settings"), settings}};
    };
    // A model that no panel fits still shows its values, under Diagnostics.
    QList<Tab> tabs = model.find("di1")                    ? own(digitalLive, digitalSettings)
                      : model.find("ch1")                  ? own(rtdLive, rtdSettings)
                      : model.find("counter0.value")       ? own(counterLive, counterSettings)
                      : model.protocol == Protocol::FxLink ? own(stationLive, stationSettings)
                                                           : QList<Tab>();
    if (model.find("calibration.zero"))
        tabs.append({"calibration", QObject::tr("Calibration"), calibrationPanel});
    if (model.protocol == Protocol::ModbusTcp) {
        tabs.append({"network", QObject::tr("Network"),
                     [](Draft *draft) { return new NetworkPanel(draft->module()); }});
        tabs.append(
            {"backup", QObject::tr("Backup"), [](Draft *draft) { return new BackupPanel(draft->module()); }});
        tabs.append(
            {"eeprom", QObject::tr("EEPROM"), [](Draft *draft) { return new EepromPanel(draft->module()); }});
    }
    tabs.append({"labels", QObject::tr("Labels"), labelsPanel});
    tabs.append({"diagnostics", QObject::tr("Diagnostics"), diagnosticsPanel});
    return tabs;
}

} // namespace dam::ui
