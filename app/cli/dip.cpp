#include "core/families/dip.h"
#include "app/cli/console.h"

#include <QJsonArray>
#include <QJsonObject>

namespace dam::cli {
namespace {

Task<int> runDip(Arguments arguments)
{
    const bool decodes = arguments.has("--decode");
    if (decodes == arguments.has("--station") || (decodes && arguments.has("--baud")))
        badArguments("Give either --station N --baud B, or --decode on,off,...");
    const DipSwitches switches =
        must(decodes ? parseDip(arguments.text("--decode"))
                     : encodeDip({arguments.integer("--station", 0, 255, 0),
                                  arguments.integer("--baud", 1, 10'000'000, DipSetting().baud)}));
    const DipSetting setting = decodeDip(switches);

    QJsonArray sw1;
    QStringList numbers{"SW1"};
    QStringList positions{""};
    for (const bool on : switches) {
        sw1 << (on ? "on" : "off");
        numbers << QString::number(sw1.size());
        positions << (on ? "ON" : "OFF");
    }
    if (arguments.json()) {
        printJson(QJsonObject{
            {"station", setting.station}, {"baud", setting.baud}, {"sw1", sw1}, {"c1", "off"}, {"c2", "on"}});
        co_return Done;
    }
    print(QString("Station %1, %2 baud").arg(setting.station).arg(setting.baud));
    printTable({numbers + QStringList{"  SW2", "C1", "C2"}, positions + QStringList{"", "OFF", "ON"}});
    print("ON means 0. Set the switches with the power off: SW1 is used only if C1 is OFF at power-on.");
    print("C2 OFF at power-on restores the factory settings: station 0, 38400, 7E1, format 1, sum on.");
    print("Afterwards set C2 back to ON, or the module is reset again at every power-on.");
    print("The supply is 24 V DC. Remove any strap between M and PG: with it, the module is in its setup "
          "mode.");
    co_return Done;
}

} // namespace

Command dipCommand()
{
    return {"dip",
            "Show an RS-485 station's switch positions for a station and --baud, or decode them",
            {{"--station", Parameter::One, "The station, 0 to 31", "N"},
             {"--decode", Parameter::One, "SW1's eight switches, 1 first", "on,off,..."}},
            runDip};
}

} // namespace dam::cli
