#include "ui/controls/handover_fields.h"

#include "ui/widgets/files.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/label.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/question.h"
#include "ui/widgets/refresh.h"

#include <QDesktopServices>
#include <QDir>
#include <QUrl>

namespace dam::ui {

QLayout *handoverField(WorkspaceModel &workspace, QString Handover::*field)
{
    const QString caption = field == &Handover::project  ? QObject::tr("Project")
                            : field == &Handover::person ? QObject::tr("Done by")
                                                         : QObject::tr("Reference instrument");
    QLineEdit *line = lineEdit(
        caption, {},
        field == &Handover::instrument ? QObject::tr("Type, serial number, certificate") : QString());
    line->setMaxLength(200);
    const auto refresh = [line, field, &workspace] {
        if (line->text().simplified() != workspace.handover().*field)
            line->setText(workspace.handover().*field);
    };
    new OnShow(line, refresh);
    QObject::connect(&workspace, &WorkspaceModel::edited, line, refresh);
    QObject::connect(line, &QLineEdit::textEdited, line, [field, &workspace](const QString &text) {
        Handover handover = workspace.handover();
        handover.*field = text.simplified();
        workspace.setHandover(handover);
        emit workspace.workDone();
    });
    return row({new Label(caption), line});
}

void showSaved(Banner *banner, const Result<> &saved, const QStringList &paths)
{
    if (!saved)
        return banner->showResult(Tone::Bad, saved.error().message);
    banner->showResult(
        Tone::Good, QObject::tr("Saved in %1.").arg(QDir::toNativeSeparators(paths.join(QObject::tr(", ")))));
    banner->offer(QObject::tr("Open it"),
                  [paths] { QDesktopServices::openUrl(QUrl::fromLocalFile(paths.first())); });
}

void saveAsPdfAndCsv(Banner *banner, const QString &title, const QString &name,
                     const std::function<Result<>(const QString &)> &save)
{
    chooseFileToSave(
        banner, title, QObject::tr("PDF, with CSV beside it (*.pdf)"), name, [=](const QString &path) {
            const QString base = QString(path).remove(
                QRegularExpression(R"(\.(pdf|csv)$)", QRegularExpression::CaseInsensitiveOption));
            const QStringList paths{base + ".pdf", base + ".csv"};
            QStringList replaced;
            for (const QString &each : paths) {
                // The file dialog has asked about the one that was named, and its twin is ours.
                if (QFileInfo::exists(each) && !QFileInfo::exists(path))
                    replaced << QObject::tr("%1 exists already.").arg(QDir::toNativeSeparators(each));
            }
            askIfAny(banner, title, replaced,
                     {QObject::tr("Overwrite"), [=] {
                          showSaved(banner, save(paths[0]).and_then([&] { return save(paths[1]); }), paths);
                      }});
        });
}

} // namespace dam::ui
