#include "core/recording/soak.h"

#include <QObject>

namespace dam {

PointChoice PointChoice::parse(const QString &text)
{
    const qsizetype colon = text.lastIndexOf(':');
    return {text.mid(colon + 1).remove(' ').toLower(), text.left(std::max<qsizetype>(colon, 0)).trimmed()};
}

Result<Band> Band::parse(const QString &text)
{
    Band band{PointChoice::parse(text.section('=', 0, -2))};
    const QStringList ends = text.section('=', -1).split("..");
    bool valid = !band.of.point.isEmpty() && ends.size() == 2;
    for (int i = 0; valid && i < 2; ++i) {
        if (ends[i].trimmed().isEmpty())
            continue;
        const double end = ends[i].toDouble(&valid);
        valid = valid && std::isfinite(end);
        (i == 0 ? band.limits.low : band.limits.high) = end;
    }
    if (!valid || !band.limits.isSet() || band.limits.areCrossed())
        return fail(
            Cause::BadInput,
            QObject::tr("\"%1\" is not a limit. Write POINT=LOW..HIGH, as in \"ch*=80..90\" or ch1=..120.")
                .arg(text));
    return band;
}

} // namespace dam
