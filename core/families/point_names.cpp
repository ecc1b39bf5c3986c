#include "core/families/point_names.h"

namespace dam {

bool namesRawNumber(const QString &name)
{
    return name.endsWith(".raw");
}

bool namesChannel(const QString &name)
{
    return !name.contains('.') || name.endsWith(".value");
}

} // namespace dam
