#include "core/base/wording.h"

namespace dam {
namespace {

Wording chosenWording = Wording::CommandLine;

} // namespace

void setWording(Wording wording)
{
    chosenWording = wording;
}

Wording wording()
{
    return chosenWording;
}

QString tagged(const QString &name, const QString &tag)
{
    if (tag.isEmpty())
        return name;
    return wording() == Wording::Window ? QString("%1 (%2)").arg(tag, name) : name + ' ' + tag;
}

QString commandLineHint(const QString &text)
{
    return chosenWording == Wording::CommandLine ? " (" + text + ')' : QString();
}

} // namespace dam
