#pragma once

#include "core/families/catalog.h"
#include "tests/support/home.h"

#include <QDir>

namespace dam::test {

inline QByteArray modelText(const QByteArray &name, const QByteArray &members)
{
    return R"({"format": "dam-workbench-model", "version": 1, "name": ")" + name + "\", " + members + '}';
}

// The models of a folder, in this process, for as long as it lives.
class UserModels
{
public:
    explicit UserModels(const QString &folder = samplePath("models-v1")) : m_folder(folder)
    {
        if (!loadUserModels({folder}))
            throw std::runtime_error("No models");
    }
    // A file for each text.
    UserModels(std::initializer_list<QByteArray> files) : UserModels(folderOf(files)) {}
    ~UserModels() { static_cast<void>(loadUserModels({})); }

    QString option() const { return " --models " + m_folder + ' '; }

private:
    static QString folderOf(const QByteArrayList &files)
    {
        QDir(scratchPath("my-models")).removeRecursively();
        QDir().mkpath(scratchPath("my-models"));
        for (qsizetype i = 0; i < files.size(); ++i)
            scratchFile(QString("my-models/%1.json").arg(i), files[i]);
        return scratchPath("my-models");
    }

    QString m_folder;
};

} // namespace dam::test
