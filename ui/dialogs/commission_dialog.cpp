#include "ui/dialogs/commission_dialog.h"

#include "core/base/user_folders.h"
#include "core/report/as_built.h"
#include "ui/controls/result_view.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/state/settings.h"
#include "ui/widgets/files.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/question.h"

#include <QDir>

namespace dam::ui {
namespace {

constexpr auto lastPlanKey = "field/last_plan";
constexpr auto lastEncodingKey = "field/last_plan_encoding";

Task<Result<ProcedureResult>> runJob(CommissionJob job, CommissionOptions options, Engine *engine,
                                     std::stop_token stop)
{
    Task<Result<ProcedureResult>> running = engine->commission(&job, options, stop);
    co_return co_await running;
}

Task<bool> awaitAnswer(std::shared_ptr<Promise<bool>> answer)
{
    co_return co_await answer->wait();
}

} // namespace

CommissionDialog::CommissionDialog(WorkspaceModel &workspace, QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_task(workspace.engine(), this), m_table(new PlanTable),
      m_source((new Label({}, Tone::Muted))->eliding()), m_planTools(new QWidget),
      m_encoding(comboBox(tr("Encoding"), {tr("Auto-detect")})), m_adapter(new AdapterBox(workspace)),
      m_at(lineEdit(tr("Address of new modules"), factoryAddress())),
      m_ask(new QCheckBox(tr("Ask before each module"))),
      m_watchdog(new QCheckBox(tr("Enable the templates' watchdogs"))),
      m_start(button({}, [this] { m_task.isRunning() ? stop() : start(); })),
      m_skip(button(tr("Skip this module"), [this] { m_answer->set(false); })),
      m_state(new Banner(Banner::Stays, 6))
{
    m_at->setObjectName("commission-at");
    m_ask->setObjectName("commission-ask");
    m_start->setObjectName("commission-start");
    m_state->setObjectName("commission-state");
    m_ask->setChecked(true);
    m_encoding->setObjectName("plan-encoding");
    for (const char *name :
         {"UTF-8", "GBK", "Big5", "Shift_JIS", "windows-1250", "windows-1251", "windows-1252"})
        m_encoding->addItem(name, name);
    const QString filter = tr("Spreadsheets as text (*.csv *.txt *.tsv)");
    QPushButton *open = button(tr("Open a plan…"), [=, this] {
        chooseFileToOpen(this, tr("Open a plan"), filter, [this](const QString &path) { openPlan(path); });
    });
    QPushButton *save = button(tr("Save the plan as…"), [=, this] {
        chooseFileToSave(this, tr("Save the plan"), filter, "plan.csv", [this](const QString &path) {
            if (const Result<> saved = saveAs(path); !saved)
                m_state->say(Tone::Bad, saved.error().message);
        });
    });
    m_planTools->setLayout(
        column({row({open, new Label(m_encoding->accessibleName()), m_encoding, save,
                     button(tr("Remove row"), [this] { m_table->removeCurrentRow(); }),
                     button(tr("Start over…"), [this] { startOver(); }), m_source, Stretch()}),
                row({new Label(m_at->accessibleName()), m_at, m_ask, m_watchdog, Stretch()})}));
    frameTask(this, tr("Commission modules"), column({m_planTools, m_adapter, m_table, m_state}),
              {m_skip, m_start});
    keepingRoom(m_skip);
    reserveWidth(m_start, {tr("Start"), tr("Stop"), tr("Unlock writes and start")});
    resizeWithinScreen(this, 1080, 660);

    connect(m_table, &PlanTable::edited, this, [this] {
        m_edited = true;
        m_addressesAreFree = false;
        aimAdapter();
    });
    connect(m_at, &QLineEdit::textChanged, this, &CommissionDialog::aimAdapter);
    connect(m_encoding, &QComboBox::activated, this, &CommissionDialog::readAgain);
    connect(&m_task, &BackgroundTask::runningChanged, this, &CommissionDialog::refresh);
    m_state->say(Tone::Accent, tr("Open a spreadsheet's CSV with the columns name, model, ip, mask and "
                                  "gateway, or type the plan in. "
                                  "A template is a backup file whose settings the module gets."));
    if (const QString last = userSettings().value(lastPlanKey).toString(); QFile::exists(last))
        openPlan(last, userSettings().value(lastEncodingKey).toString());
    aimAdapter();
    refresh();
}

void CommissionDialog::reject()
{
    if (m_task.isRunning())
        return stop();
    askIfAny(this, windowTitle(),
             m_edited ? QStringList{tr("The plan has edits that are not saved.")} : QStringList(),
             {tr("Discard the edits"), [this] { QDialog::reject(); }});
}

void CommissionDialog::refresh()
{
    const bool running = m_task.isRunning();
    m_start->setText(running                  ? tr("Stop")
                     : m_workspace.isLocked() ? tr("Unlock writes and start")
                                              : tr("Start"));
    m_planTools->setEnabled(!running);
    m_table->setEditTriggers(running ? PlanTable::NoEditTriggers
                                     : PlanTable::DoubleClicked | PlanTable::EditKeyPressed |
                                           PlanTable::AnyKeyPressed);
    m_skip->hide();
    m_source->setText(QDir::toNativeSeparators(m_path));
}

void CommissionDialog::aimAdapter()
{
    m_adapter->setNeeds(
        {factoryPlace(m_at->text()), job().value_or(CommissionJob()).addressesToCome(), m_addressesAreFree});
}

void CommissionDialog::readAgain()
{
    if (const QString path = m_misread.isEmpty() ? m_path : m_misread; !path.isEmpty())
        askIfAny(
            this, windowTitle(),
            m_edited ? QStringList{tr("The plan has edits that are not saved.")} : QStringList(),
            {tr("Discard the edits"), [=, this] { openPlan(path, m_encoding->currentData().toString()); }});
}

void CommissionDialog::openPlan(const QString &path, const QString &encoding)
{
    m_encoding->setCurrentIndex(std::max(m_encoding->findData(encoding), 0));
    QString guess;
    const Result<CommissionPlan> plan = loadPlan(path, encoding, &guess);
    m_misread = plan ? QString() : path;
    if (!plan)
        return m_state->say(Tone::Bad, plan.error().message);
    m_path = path;
    m_edited = m_addressesAreFree = false;
    userSettings().setValue(lastPlanKey, path);
    userSettings().setValue(lastEncodingKey, encoding);
    m_table->setPlan(*plan);
    m_state->say(guess.isEmpty() ? Tone::Accent : Tone::Warning,
                 (guess + '\n' + tr("Press Start, then plug the modules in one at a time.")).trimmed());
    aimAdapter();
    showProgress();
    refresh();
}

// The progress goes with the plan, unless the file has its own: forgetting that could give an address out
// twice.
Result<> CommissionDialog::saveAs(const QString &path)
{
    return lockFile(CommissionJob::progressPath(path)).and_then([&](const FileLock &) {
        return m_table->plan()
            .and_then([&](const CommissionPlan &plan) { return savePlan(path, plan); })
            .map([&] {
                if (!m_path.isEmpty())
                    QFile::copy(CommissionJob::progressPath(m_path), CommissionJob::progressPath(path));
                openPlan(path);
            });
    });
}

Result<CommissionJob> CommissionDialog::job()
{
    return m_table->plan().and_then(
        [this](const CommissionPlan &plan) { return CommissionJob::open(m_path, plan); });
}

void CommissionDialog::showProgress()
{
    const Result<CommissionJob> present = job();
    if (!present)
        return m_state->say(Tone::Bad, present.error().message);
    for (const JobRow &row : present->rows)
        m_table->showResult(row);
}

void CommissionDialog::startOver()
{
    ask(this, tr("Start over"), tr("Clear the progress of this plan? The modules keep their settings."),
        {{tr("Start over"), [this] {
              const Result<> forgotten =
                  m_path.isEmpty() ? Result<>() : CommissionJob::forgetProgress(m_path);
              forgotten ? showProgress() : m_state->say(Tone::Bad, forgotten.error().message);
          }}});
}

void CommissionDialog::start()
{
    const Result<Target> at = parseTarget(m_at->text());
    const Result<CommissionPlan> plan = at.and_then([this](const Target &place) {
                                              return m_workspace.checkUnused(place);
                                          }).and_then([this] { return m_table->plan(); });
    if (!plan)
        return m_state->say(Tone::Bad, plan.error().message);
    // A run can be taken up again only from a file, and the user's own is never written over.
    if (m_edited) {
        const QFileInfo source(m_path);
        const QString folder = m_path.isEmpty() ? dataFolder() : source.path();
        const QString path =
            folder + '/' +
            (m_path.isEmpty() ? "plan" : source.completeBaseName().remove(QRegularExpression("-typed$"))) +
            "-typed.csv";
        QDir().mkpath(folder);
        if (const Result<> saved = saveAs(path); !saved)
            return m_state->say(Tone::Bad, saved.error().message);
    }
    const Result<CommissionJob> ready = job();
    if (!ready)
        return m_state->say(Tone::Bad, ready.error().message);
    setFactoryAddress(m_at->text().trimmed());
    m_workspace.setLocked(false);

    m_stopping = false;
    m_task.run(
        [job = *ready, wanted = options(*at)](Engine &engine, const std::stop_token &stop) {
            return runJob(job, wanted, &engine, stop);
        },
        [this](const Result<ProcedureResult> &outcome) { finish(outcome); });
}

void CommissionDialog::stop()
{
    m_stopping = true;
    m_task.stop();
    m_answer->set(false);
}

CommissionOptions CommissionDialog::options(const Target &at)
{
    const auto askUser = [dialog = QPointer(this)](const JobRow &row, const RestorePlan &plan) {
        const auto answer = std::make_shared<Promise<bool>>();
        dialog && !dialog->m_stopping ? dialog->offer(row, plan, answer) : answer->set(false);
        return awaitAnswer(answer);
    };
    return {.at = {at},
            .offersInferred = true,
            .enableWatchdog = m_watchdog->isChecked(),
            .addressesAreFree = m_addressesAreFree,
            .offer =
                [askUser, here = thisThread()](const JobRow &row, const RestorePlan &plan) {
                    return runOn(here, std::bind_front(askUser, row, plan));
                },
            .tell = callbackHere(this,
                                 [this](const QString &text) {
                                     m_skip->hide();
                                     m_state->say(Tone::Accent, text);
                                 }),
            .wrote = callbackHere(
                this, [this](const JobRow &row, const ProcedureResult &) { m_table->showResult(row); })};
}

void CommissionDialog::offer(const JobRow &row, const RestorePlan &plan,
                             const std::shared_ptr<Promise<bool>> &answer)
{
    const auto proceed = [this, answer, name = row.plan.name] {
        answer->set(true);
        m_skip->hide();
        m_state->say(Tone::Accent, tr("Setting up \"%1\"…").arg(name));
    };
    m_table->selectRow(row.plan.line - 1);
    if (!m_ask->isChecked() && !plan.module.isInferred())
        return proceed();
    m_answer = answer;
    m_skip->show();
    // The warnings come first, as a long list of changes runs on into Details.
    QStringList lines = plan.warnings;
    if (plan.module.isInferred())
        lines.prepend(tr("The module does not report its model. Continue only if its label says %1.")
                          .arg(plan.module.model->name));
    lines.prepend(tr("Found %1, for \"%2\".").arg(plan.module.describe(), row.plan.name));
    lines << tr("After a backup, this will change: %1").arg(changeLines(plan.changes).join("; "));
    m_state->say(Tone::Warning, lines.join('\n'), tr("Set it up"), proceed);
}

void CommissionDialog::finish(const Result<ProcedureResult> &outcome)
{
    const Result<CommissionJob> done = job();
    const QString base = asBuiltBase(m_path);
    const Result<> saved =
        done.and_then([&](const CommissionJob &built) { return saveAsBuilt(built, base); });
    const Change *failure = outcome ? outcome->failure() : nullptr;
    const bool allSeen =
        done && std::ranges::count(done->rows, JobRow::Done, &JobRow::stage) == done->rows.size();
    const QString how =
        !outcome  ? outcome.error().message
        : failure ? QString("%1: %2 %3")
                        .arg(failure->what, failure->error->message, tr("Run it again to finish the job."))
        : allSeen ? tr("Every row is done.")
                  : tr("Every row is written. Modules that this computer cannot reach were not confirmed at "
                       "their new addresses.");
    const QString table =
        saved ? tr("The as-built table is in %1.csv and .pdf.").arg(QDir::toNativeSeparators(base))
              : saved.error().message;
    showProgress();
    const bool worked = outcome && !failure && saved;
    const bool stopped = !outcome && outcome.error().cause == Cause::Closed;
    m_state->showResult(worked ? Tone::Good : stopped ? Tone::Warning : Tone::Bad, how + '\n' + table);
    if (!outcome && outcome.error().cause == Cause::InDoubt)
        m_state->offer(tr("The plan's addresses are free"), [this] {
            m_addressesAreFree = true;
            aimAdapter();
            start();
        });
    if (worked)
        m_state->offer(tr("Add them to the workspace"), [this, done] { addToWorkspace(*done); });
}

void CommissionDialog::addToWorkspace(const CommissionJob &done)
{
    QStringList problems;
    for (const JobRow &row : done.rows) {
        const Result<Module *> added = m_workspace.add(
            {.name = row.plan.name, .connection = {row.target()}, .model = row.plan.model, .mac = row.mac});
        if (!added)
            problems << added.error().message;
    }
    problems.isEmpty() ? accept() : m_state->say(Tone::Warning, firstLines(problems, 6));
}

} // namespace dam::ui
