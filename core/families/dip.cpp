#include "core/families/dip.h"

#include <QObject>
#include <QRegularExpression>

namespace dam {
namespace {

constexpr int stationBits = 5;

} // namespace

QList<int> dipBauds()
{
    return {1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200};
}

Result<DipSwitches> encodeDip(DipSetting setting)
{
    if (setting.station < 0 || setting.station >= 1 << stationBits)
        return fail(Cause::BadInput, QObject::tr("Station %1 cannot be set with the switches: their range is "
                                                 "0 to 31. A higher number needs the vendor's software.")
                                         .arg(setting.station));
    const qsizetype speed = dipBauds().indexOf(setting.baud);
    if (speed < 0)
        return fail(Cause::BadInput,
                    QObject::tr("%1 baud cannot be set with the switches. Allowed: 1200, 2400, 4800, 9600, "
                                "19200, 38400, 57600 and 115200; 600 needs the vendor's software.")
                        .arg(setting.baud));
    const qsizetype bits = setting.station | speed << stationBits;
    DipSwitches switches{};
    for (size_t i = 0; i < switches.size(); ++i)
        switches[i] = (bits >> i & 1) == 0;
    return switches;
}

DipSetting decodeDip(const DipSwitches &switches)
{
    int bits = 0;
    for (size_t i = 0; i < switches.size(); ++i)
        bits |= !switches[i] << i;
    return {bits % (1 << stationBits), dipBauds()[bits >> stationBits]};
}

// 0 and 1 are not taken: on these switches they would mean the opposite of what most people expect.
Result<DipSwitches> parseDip(const QString &text)
{
    const QStringList words = text.toLower().split(QRegularExpression(R"([\s,]+)"), Qt::SkipEmptyParts);
    DipSwitches switches{};
    if (size_t(words.size()) != switches.size() || words.count("on") + words.count("off") != words.size())
        return fail(Cause::BadInput,
                    QObject::tr("\"%1\" is not a setting of SW1. Write on or off for each of its eight "
                                "switches, as in off,on,on,on,on,off,off,on.")
                        .arg(text));
    std::ranges::transform(words, switches.begin(), [](const QString &word) { return word == "on"; });
    return switches;
}

} // namespace dam
