#include "core/families/families.h"

#include <QObject>

namespace dam {

void readStation(const JsonPlace &place, ModelBuilder &builder)
{
    place.allowOnly({});
    ModelSpec &model = builder.model();
    model.protocol = Protocol::FxLink;
    builder.addBlock({fxRelays, 1});
    const bool inputsLow = model.assumed.is(Guess::Halves, "inputs-low");
    const QString halves =
        model.assumed.contains(Guess::Halves)
            ? QString()
            : QObject::tr("M0-M7 are the outputs and M8-M15 the inputs; one section of the manual "
                          "says the reverse.");
    constexpr Channels channels{0, 8};
    const Points inputs = builder.add(channels, {.name = "in#",
                                                 .label = QObject::tr("Input #"),
                                                 .role = Role::Input,
                                                 .at = fxRelays,
                                                 .step = 0,
                                                 .mask = quint16(inputsLow ? 0x0001 : 0x0100),
                                                 .help = QObject::tr("On while the input is energised."),
                                                 .guess = halves});
    const Points outputs =
        builder.add(channels, {.name = "out#",
                               .label = QObject::tr("Output #"),
                               .kind = Kind::Out,
                               .role = Role::Output,
                               .at = fxRelays,
                               .step = 0,
                               .mask = quint16(inputsLow ? 0x0100 : 0x0001),
                               .help = QObject::tr("An NPN output that sinks up to 100 mA."),
                               .guess = halves});
    model.station = {inputs, outputs};
    builder.mark(outputs);
    builder.summarise(channels.count, {}, QObject::tr("%1 digital inputs"));
    builder.summarise(channels.count, {}, QObject::tr("%1 outputs"));
}

} // namespace dam
