#pragma once

#include <QString>

// Both programs show the same messages. One speaks of options and point names, the other of controls.
namespace dam {

enum class Wording { CommandLine, Window };

// Before any thread starts.
void setWording(Wording wording);
Wording wording();

// " (TEXT)" on the command line, and nothing in the window.
QString commandLineHint(const QString &text);

// A point with the user's tag, if any: "NAME Tag" on the command line, and "Tag (NAME)" in the window.
QString tagged(const QString &name, const QString &tag);

} // namespace dam
