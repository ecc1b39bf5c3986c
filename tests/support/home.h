#pragma once

#include "core/base/json_file.h"
#include "core/base/user_folders.h"
#include "tests/support/await.h"

#include <QDir>
#include <QTemporaryDir>

#include <gtest/gtest.h>

namespace dam::test {

// Gives each test, and the programs that it starts, empty data and settings folders of its own.
class FreshHome : public testing::EmptyTestEventListener
{
public:
    static void install() { testing::UnitTest::GetInstance()->listeners().Append(new FreshHome); }

private:
    FreshHome()
    {
        if (!m_folder.isValid())
            qFatal("No temporary folder");
        qputenv("DAM_WORKBENCH_DATA", m_folder.filePath("data/dam-workbench").toLocal8Bit());
        qputenv("XDG_CONFIG_HOME", m_folder.filePath("config").toLocal8Bit());
    }

    void OnTestStart(const testing::TestInfo &) override
    {
        for (const char *name : {"data", "config"}) {
            QDir(m_folder.filePath(name)).removeRecursively();
            QDir(m_folder.path()).mkdir(name);
        }
    }

    QTemporaryDir m_folder;
};

// A path that is gone when the next test starts.
inline QString scratchPath(const QString &name)
{
    return QFileInfo(dataFolder()).path() + '/' + name;
}

inline QString scratchFile(const QString &name, const QByteArray &bytes)
{
    QFile::remove(scratchPath(name));
    if (const Result<> written = writeFile(scratchPath(name), bytes); !written)
        throw std::runtime_error(messageOf(written));
    return scratchPath(name);
}

inline QString samplePath(const QString &name)
{
    return DAM_TESTS_DIR "/samples/" + name;
}

inline QByteArray contentsOf(const QString &path)
{
    return valueOf(readFile(path, 16));
}

} // namespace dam::test
