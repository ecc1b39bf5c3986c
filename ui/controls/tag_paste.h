#pragma once

#include "core/handover/pasted_tags.h"
#include "ui/controls/banner.h"
#include "ui/state/module.h"

namespace dam::ui {

// From the clipboard, all or nothing. The banner says what came of it, and offers to undo it.
void pasteTags(const QList<Module *> &modules, const QList<TagPlace> &places, Banner *banner);

void setTag(Module *module, const PointSpec &point, const QString &text);

} // namespace dam::ui
