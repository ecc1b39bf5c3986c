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

QString commandLineHint(const QString &text)
{
    return chosenWording == Wording::CommandLine ? " (" + text + ')' : QString();
}

} // namespace dam
