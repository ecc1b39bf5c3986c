#pragma once

#include "core/recording/recording.h"
#include "tests/support/home.h"

#include <gtest/gtest.h>

namespace dam::test {

inline QString workspaceWith(const QByteArray &members)
{
    return scratchFile("plant.json",
                       R"({"format": "dam-workbench-workspace", "version": 1, )" + members + '}');
}

inline QString copyOfSampleRecording()
{
    return scratchFile("old.damrec", contentsOf(samplePath("recording-v1.damrec")));
}

inline void alterRecording(const QString &path, const QString &sql)
{
    const auto file = RecordingFile::open(path, RecordingFile::Annotate);
    ASSERT_TRUE(file);
    (*file)->run(sql);
    ASSERT_TRUE((*file)->status());
}

struct Damage {
    const char *before;
    const char *after;
    const char *complaint;
};

inline QString editedSample(const QString &name, const char *before, const char *after)
{
    return scratchFile(name, contentsOf(samplePath(name)).replace(before, after));
}

} // namespace dam::test
