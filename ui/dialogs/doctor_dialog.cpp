#include "ui/dialogs/doctor_dialog.h"

#include "core/families/guesses.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/widgets/files.h"
#include "ui/widgets/layout.h"

#include <QDir>
#include <QHeaderView>

namespace dam::ui {

DoctorDialog::DoctorDialog(Module *module, QWidget *parent)
    : QDialog(parent), m_module(module), m_summary(new Banner),
      m_table(new Table(
          tr("Guesses"),
          {{tr("Result"), 12}, {tr("Check"), 14}, {tr("Guess"), 0}, {tr("What the module shows"), 0}},
          std::bind_front(&DoctorDialog::cell, this))),
      m_again(button(tr("Check again"), [this] { examine(); })),
      m_save(button(tr("Save for a bug report…"), [this] { save(); }))
{
    m_summary->setObjectName("doctor-summary");
    m_table->setObjectName("doctor-findings");
    m_table->setWordWrap(true);
    m_table->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    Label *hint =
        new Label(tr("This only reads. F1 gives a short procedure for each bench test."), Tone::Muted);
    frameTask(this, tr("Compatibility check of %1").arg(module->name()), column({m_summary, m_table, hint}),
              {m_again, m_save});
    resizeWithinScreen(this, 1080, 640);
    connect(m_summary, &Banner::withdrawn, this, [this] {
        m_summary->showResult(
            Tone::Warning,
            tr("The module stopped answering after this check. The findings may be out of date."));
    });
    examine();
}

void DoctorDialog::examine()
{
    m_table->setRowCount(0);
    m_table->setEmptyText({});
    m_summary->say(Tone::Accent, tr("Reading…"));
    m_again->setEnabled(false);
    m_save->setEnabled(false);
    m_module->examine(this, [this](const Diagnosis &diagnosis) { take(diagnosis); });
}

void DoctorDialog::take(const Diagnosis &diagnosis)
{
    m_diagnosis = diagnosis;
    m_table->setRowCount(int(diagnosis.findings.size()));
    m_table->setEmptyText(tr("Nothing could be checked. The saved file still holds the frames."));
    if (diagnosis.error)
        m_summary->showResult(Tone::Bad, diagnosis.error->message);
    else
        m_summary->showResult(diagnosis.count(Finding::Wrong) > 0 ? Tone::Warning : Tone::Good,
                              diagnosis.summary(),
                              m_module->status().state == State::Online ? m_module : nullptr);
    m_again->setEnabled(true);
    m_save->setEnabled(true);
}

void DoctorDialog::save()
{
    chooseFileToSave(this, tr("Save for a bug report"), tr("JSON files (*.json)"),
                     m_diagnosis.suggestedFileName(), [this](const QString &path) {
                         const Result<> saved = saveDiagnosis(path, m_diagnosis);
                         m_summary->showResult(saved ? Tone::Good : Tone::Bad,
                                               saved ? tr("Saved in %1.").arg(QDir::toNativeSeparators(path))
                                                     : saved.error().message);
                     });
}

Cell DoctorDialog::cell(int row, int column) const
{
    static const std::pair<const char *, Tone> looks[] = {
        {"done", Tone::Good}, {"warning", Tone::Bad}, {"waiting", Tone::Warning}, {"info", Tone::Muted}};
    const Finding &finding = m_diagnosis.findings.at(row);
    const auto &[picture, tone] = looks[finding.result];
    switch (column) {
    case 0:
        return {findingText(finding.result), tone, {}, icon(picture, tone)};
    case 1:
        return {finding.key, Tone::Muted};
    default:
        break;
    }
    if (column == 2)
        return {finding.guess};
    const Assumption mend = finding.mends.value(0);
    if (finding.result != Finding::Wrong || finding.mends.isEmpty() || finding.isFollowed)
        return {finding.evidence};
    return {finding.evidence + ' ' +
            tr("See the Compatibility tab: %1.")
                .arg(finding.mends.size() == 1 ? assumptionLabel(mend) : textOf(mend.guess).title)};
}

} // namespace dam::ui
