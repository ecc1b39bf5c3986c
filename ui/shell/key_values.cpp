#include "ui/shell/key_values.h"

#include "ui/controls/point_widgets.h"

namespace dam::ui {
namespace {

QString bitsText(const Module &module, const Points &channels, Kind kind, const QString &caption)
{
    QString bits;
    int count = 0;
    for (const PointSpec *point : channels) {
        const Sample &sample = module.values()[*point];
        if (point->kind == kind && point->encoding == Encoding::Bool)
            bits += QString(count++ % 8 == 0 ? " " : "") + (!sample.hasValue()            ? "?"
                                                            : sample.value == Value(true) ? "●"
                                                                                          : "○");
    }
    return bits.isEmpty() ? bits : caption + bits;
}

} // namespace

QString keyValues(const Module &module)
{
    const Points channels = module.model() && module.ageMs() ? module.model()->channels() : Points();
    QStringList parts;
    QStringList units;
    bool corrected = false;
    for (const PointSpec *point : channels) {
        if (point->encoding == Encoding::Bool)
            continue;
        const DisplayValue shown = module.shown(*point);
        corrected |= shown.corrected;
        parts << (module.values()[*point].quality == Quality::Good
                      ? withoutUnit(shown.text, shown.unit).value_or(shown.text)
                      : "—") +
                     (shown.corrected ? "*" : "");
        units << shown.unit;
    }
    // Neighbours in one unit share it.
    for (qsizetype i = 0; i < parts.size(); ++i) {
        if (i + 1 == parts.size() || units[i] != units[i + 1])
            parts[i] = (parts[i] + ' ' + units[i]).trimmed();
    }
    parts << bitsText(module, channels, Kind::Out, QObject::tr("Out"))
          << bitsText(module, channels, Kind::In, QObject::tr("In"))
          << (corrected ? QObject::tr("* corrected") : QString());
    parts.removeAll(QString());
    return parts.join("   ");
}

QStringList channelLines(const Module &module, const Points &channels)
{
    QStringList lines;
    for (const PointSpec *point : channels) {
        const DisplayValue shown = module.shown(*point);
        lines << channelTitle(&module, *point) + ": " +
                     (module.values()[*point].quality == Quality::Good
                          ? shown.text + (shown.corrected ? "*" : "")
                          : "—");
    }
    return lines;
}

} // namespace dam::ui
