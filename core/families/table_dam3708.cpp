#include "core/families/tables.h"

#include <QObject>

namespace dam {

ModelSpec dam3708Table()
{
    ModelSpec model{.name = "DAM-3708",
                    .summary = QObject::tr("8 digital inputs, 8 outputs"),
                    .protocol = Protocol::FxLink,
                    .blocks = {{fxRelays, 1}},
                    .keyPoints = "out*"};
    const QString halves =
        QObject::tr("M0-M7 are the outputs and M8-M15 the inputs; one section of the manual "
                    "says the reverse.");
    model.addChannels(0, 7,
                      {{.name = "in#",
                        .label = QObject::tr("Input #"),
                        .at = fxRelays,
                        .step = 0,
                        .mask = 0x0100,
                        .help = QObject::tr("On while the input is energised."),
                        .guess = halves},
                       {.name = "out#",
                        .label = QObject::tr("Output #"),
                        .kind = Kind::Out,
                        .at = fxRelays,
                        .step = 0,
                        .mask = 0x0001,
                        .help = QObject::tr("An NPN output that sinks up to 100 mA."),
                        .guess = halves}});
    return model;
}

} // namespace dam
