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

bool namesChannel(const QString &name)
{
    return !name.contains('.') || name.endsWith(".value");
}

} // namespace dam
