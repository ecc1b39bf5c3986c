#pragma once

#include "core/service/backup_shelf.h"
#include "core/service/restore.h"
#include "ui/controls/banner.h"
#include "ui/controls/table.h"
#include "ui/state/module.h"

#include <QCheckBox>

namespace dam::ui {

// Compares the module with a backup or with another module, and restores from either.
class BackupPanel : public QWidget
{
    Q_OBJECT

public:
    explicit BackupPanel(Module *module);

    void compareWithFile(const QString &path);

private:
    struct Source {
        QString title;
        QString detail;
        QString path; // of a backup, or else:
        QPointer<Module> module;
    };

    void relist();
    void choose();
    std::optional<Snapshot> chosenSettings() const;
    void refresh();
    void saveAs(const QString &path);
    void propose();

    Module *m_module;
    QList<Source> m_sources;
    QStringList m_files; // that the user opened
    std::optional<Backup> m_backup;
    QPointer<Module> m_other;
    std::vector<Difference> m_differences;
    Table *m_list;
    Table *m_table;
    QCheckBox *m_network;
    QCheckBox *m_watchdog;
    QPushButton *m_save;
    QPushButton *m_restore;
    Banner *m_outcome;
};

} // namespace dam::ui
