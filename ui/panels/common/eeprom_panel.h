#pragma once

#include "core/service/eeprom/eeprom_write.h"
#include "ui/controls/banner.h"
#include "ui/controls/hex_editor.h"
#include "ui/state/module.h"

#include <QCheckBox>
#include <QComboBox>
#include <QProgressBar>
#include <QStackedWidget>
#include <QTableWidget>

namespace dam::ui {

// One EEPROM file at a time, as bytes and as the fields that are known.
class EepromPanel : public QWidget
{
    Q_OBJECT

public:
    explicit EepromPanel(Module *module);
    ~EepromPanel() override { cancel(); }

private:
    QLayout *tools();
    void open(int file);
    void read(int file);
    void cancel();
    void showFields();
    void editField(int row);
    void importFile(const QString &path);
    void propose();
    void write(const EepromPlan &plan);
    void setBusy(bool busy);
    void refresh();

    Module *m_module;
    int m_file = 1;
    HexEditor *m_editor;
    QTableWidget *m_fields;
    QComboBox *m_files;
    QCheckBox *m_unlock;
    QProgressBar *m_progress;
    QPushButton *m_cancel;
    QPushButton *m_write;
    QWidget *m_tools;
    Label *m_changed;
    QStackedWidget *m_activity; // m_changed, or the progress while busy
    Banner *m_outcome;
    std::stop_source m_stop;
    bool m_busy = false;
};

} // namespace dam::ui
