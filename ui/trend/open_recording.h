#pragma once

#include "core/base/error.h"
#include "ui/controls/banner.h"

namespace dam::ui {

class RecordingWindow;

QString recordingFilter();

// In a window of its own beside the banner's. Null if it cannot be opened, which the banner then says.
RecordingWindow *openRecording(const QString &path, Banner *banner);

// If the file is damaged, it offers to salvage it.
void reportRecordingError(const Error &error, const QString &path, Banner *banner);

} // namespace dam::ui
