#pragma once

#include "core/service/backup/backup_store.h"
#include "core/service/backup/comparison.h"
#include "core/service/backup/restore.h"
#include "ui/controls/banner.h"
#include "ui/panels/common/fresh_backup.h"
#include "ui/widgets/table.h"

#include <QCheckBox>

namespace dam::ui {

// Compares a fresh read of the module with a backup or with another module, and restores from either.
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
    const std::optional<Backup> &chosen() const { return m_other ? m_other->backup() : m_backup; }
    QString whyNotCompared() const;
    Cell differenceCell(int line, int place) const;
    void refresh();
    void compare();
    void enableButtons();
    void saveAs(const QString &path);
    void propose();

    Module *m_module;
    QList<Source> m_sources;
    QStringList m_files; // that the user opened
    std::optional<Backup> m_backup;
    FreshBackup m_fresh;
    std::unique_ptr<FreshBackup> m_other; // while another module is chosen
    QList<BackupDifference> m_differences;
    Table *m_list;
    Table *m_table;
    Label *m_verdict;
    QCheckBox *m_network;
    QCheckBox *m_watchdog;
    QPushButton *m_save;
    QPushButton *m_restore;
    Banner *m_outcome;
};

} // namespace dam::ui
