#include "core/families/point_names.h"

namespace dam {

bool namesRawNumber(const QString &name)
{
    return name.endsWith(".raw");
}

bool namesCount(const QString &name)
{
    return (name.startsWith("di") && name.endsWith(".count")) ||
           (name.startsWith("counter") && name.endsWith(".value"));
}

QString modeNameOf(const QString &count)
{
    return count.section('.', 0, 0) + ".mode";
}

QString overflowNameOf(const QString &count)
{
    return count.section('.', 0, 0) + ".overflow";
}

bool namesChannel(const QString &name)
{
    return !name.contains('.') || name.endsWith(".value");
}

} // namespace dam
