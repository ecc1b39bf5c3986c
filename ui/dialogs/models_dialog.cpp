#include "ui/dialogs/models_dialog.h"

#include "core/families/catalog.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/table.h"

#include <QDesktopServices>
#include <QDir>
#include <QHeaderView>
#include <QUrl>

namespace dam::ui {

ModelsDialog::ModelsDialog(QWidget *parent) : QDialog(parent)
{
    QList<QList<Cell>> rows;
    for (const ModelSpec *model : allModels())
        rows.append({{model->name},
                     {model->summary},
                     {model->file.isEmpty() ? tr("built in") : QDir::toNativeSeparators(model->file)}});
    for (const QString &problem : modelProblems())
        rows.append({{tr("refused"), Tone::Bad, {}, icon("warning", Tone::Bad)}, {}, {problem, Tone::Bad}});
    auto *table = new Table(tr("Models"), {{tr("Model"), 16}, {tr("Channels"), 36}, {tr("Origin"), 0}},
                            [rows](int row, int column) { return rows[row][column]; });
    table->setObjectName("models");
    table->setWordWrap(true);
    table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table->setRowCount(int(rows.size()));
    Label *hint =
        new Label(tr("Model files in %1 are loaded when the program starts. F1 shows how to write one.")
                      .arg(QDir::toNativeSeparators(userModelFolder())),
                  Tone::Muted);
    QPushButton *open = button(tr("Open the folder"), [] {
        QDir().mkpath(userModelFolder());
        QDesktopServices::openUrl(QUrl::fromLocalFile(userModelFolder()));
    });
    frameTask(this, tr("Models"), column({table, hint->wrapping()}), {open});
    resizeWithinScreen(this, 900, 420);
}

} // namespace dam::ui
