#include "core/device/assumptions_in_force.h"
#include "core/families/guesses.h"
#include "ui/controls/assume.h"
#include "ui/controls/field.h"
#include "ui/dialogs/doctor_dialog.h"
#include "ui/dialogs/guided_check_dialog.h"
#include "ui/panels/panels.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {
namespace {

Card *checksCard(Module *module)
{
    QGridLayout *grid = fieldGrid();
    grid->setColumnStretch(1, 1);
    const auto add = [grid](const char *name, const QString &text, const QString &note,
                            const std::function<QDialog *(QWidget *)> &make) {
        auto *open = new QPushButton(text);
        open->setObjectName(name);
        QObject::connect(open, &QPushButton::clicked, open, [open, make] { make(open->window())->open(); });
        const int line = grid->count() / 2;
        grid->addWidget(open, line, 0);
        grid->addWidget((new Label(note, Tone::Muted))->inLines(1), line, 1);
    };
    if (GuidedCheckDialog::hasSteps(*module->model()))
        add("guided-check", QObject::tr("Guided check…"),
            QObject::tr("Finds the settings that matter most, with a known input or a test."),
            [module](QWidget *window) { return new GuidedCheckDialog(module, window); });
    add("compatibility-check", QObject::tr("Compatibility check…"),
        QObject::tr(
            "Checks every guess about the hardware that can be checked by reading. Nothing is written."),
        [module](QWidget *window) { return new DoctorDialog(module, window); });
    return new Card(QObject::tr("Checks"), grid);
}

// A list for each guess. The choices count once they are applied.
class AssumptionsCard : public QWidget
{
public:
    explicit AssumptionsCard(Module *module) : m_module(module)
    {
        QGridLayout *grid = fieldGrid();
        int place = 1;
        for (const QString &heading :
             {QObject::tr("Setting"), QObject::tr("In use"), QObject::tr("Symptom if wrong")})
            grid->addWidget(new Label(heading, Tone::Muted), 0, place++);
        grid->setColumnStretch(2, 2);
        grid->setColumnStretch(3, 3);
        for (const Guess guess : guessesAbout(*module->model()))
            addRow(grid, guess);
        m_apply->setObjectName("assume");
        m_applyAll->setObjectName("assume-all");
        Label *where = new Label(QObject::tr("Saved in the workspace. These settings change how the module "
                                             "is read and written, not the module itself."),
                                 Tone::Muted);
        setLayout(column({new Card(QObject::tr("Assumptions"), column({grid, where->inLines(1)}),
                                   {m_apply, m_applyAll})}));
        bindRefresh(module, this, [this] { refresh(); });
    }

private:
    struct Row {
        Guess guess;
        QComboBox *setting;
        Label *inForce;
    };

    void addRow(QGridLayout *grid, Guess guess)
    {
        const GuessSpec &spec = specOf(guess);
        const GuessText text = textOf(guess);
        const Row cells{
            guess,
            comboBox(text.title, {spec.isDetected ? QObject::tr("Auto-detect") : QObject::tr("Not set")}),
            (new Label)->inLines(1)};
        for (qsizetype i = 0; i < spec.values.size(); ++i)
            cells.setting->addItem(text.values[i], spec.values[i]);
        cells.setting->setCurrentIndex(
            int(spec.values.indexOf(m_module->config().connection.assume.value(guess))) + 1);
        cells.setting->setObjectName("assume:" + spec.name);
        cells.inForce->setObjectName("in-force:" + spec.name);
        connect(cells.setting, &QComboBox::currentIndexChanged, this, [this] { refresh(); });
        const int line = grid->rowCount();
        grid->addWidget(new Label(text.title), line, 0);
        grid->addWidget(cells.setting, line, 1);
        grid->addWidget(cells.inForce, line, 2);
        grid->addWidget((new Label(text.symptom, Tone::Muted))->inLines(1), line, 3);
        m_rows.push_back(cells);
    }

    // Empty where nothing is set.
    Assumptions chosen() const
    {
        Assumptions all;
        for (const Row &cells : m_rows)
            all[cells.guess] = cells.setting->currentData().toString();
        return all;
    }

    bool differsFrom(const Module *module) const
    {
        return std::ranges::any_of(m_rows, [module](const Row &cells) {
            return cells.setting->currentData().toString() !=
                   module->config().connection.assume.value(cells.guess);
        });
    }

    void refresh()
    {
        Identity identity = m_module->status().identity.value_or(Identity());
        identity.model = m_module->model();
        for (const Assumption &assumption : assumptionsInForce(identity, m_module->values())) {
            const auto cells = std::ranges::find(m_rows, assumption.guess, &Row::guess);
            const QString value = textOf(assumption.guess).valueLabel(assumption.guess, assumption.value);
            if (cells != m_rows.end())
                cells->inForce->set(QString("%1 (%2)").arg(value, sourceText(assumption.source)),
                                    assumption.source == Assumption::Source::Default ? Tone::Muted
                                                                                     : Tone::Plain);
        }
        const QList<Module *> alike = modulesLike(*m_module);
        const bool isEdited = differsFrom(m_module);
        m_apply->setEnabled(isEdited);
        m_applyAll->setEnabled(alike.size() > 1 && std::ranges::any_of(alike, [this](const Module *each) {
                                   return differsFrom(each);
                               }));
        setProperty(
            unappliedProperty,
            isEdited ? QObject::tr("%1 has compatibility settings that were not applied. They will be lost.")
                           .arg(m_module->name())
                     : QVariant());
    }

    Module *m_module;
    std::vector<Row> m_rows;
    QPushButton *m_apply = button(QObject::tr("Apply"), [this] { assumeOf({m_module}, chosen(), this); });
    QPushButton *m_applyAll = button(QObject::tr("Apply to all of this model"),
                                     [this] { assumeOf(modulesLike(*m_module), chosen(), this); });
};

} // namespace

QWidget *compatibilityPanel(Draft *draft)
{
    Module *module = draft->module();
    QVBoxLayout *cards = column({checksCard(module)});
    if (!guessesAbout(*module->model()).isEmpty())
        cards->addWidget(new AssumptionsCard(module));
    return scrollingPage({cards, Stretch()});
}

} // namespace dam::ui
