#include "ui/controls/point_widgets.h"
#include "ui/panels/analog/factors_card.h"
#include "ui/panels/common/channel_grid.h"
#include "ui/panels/panels.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/refresh.h"

namespace dam::ui {
namespace {

// One channel's two points. They go into the workspace as soon as all four numbers make sense.
class CorrectionRow : public QWidget
{
public:
    CorrectionRow(Module *module, const PointSpec &channel) : m_module(module), m_channel(channel)
    {
        const std::optional<Correction> line = module->config().channels.value(channel.name).correction;
        const QStringList names{QObject::tr("Low reading"), QObject::tr("Low true value"),
                                QObject::tr("High reading"), QObject::tr("High true value")};
        QHBoxLayout *layout = row({});
        for (int i = 0; i < 4; ++i) {
            const double number =
                line ? std::array{line->read1, line->true1, line->read2, line->true2}[i] : 0;
            m_numbers[i] =
                lineEdit(channel.name + ' ' + names[i], line ? numberText(number) : QString(), names[i]);
            m_numbers[i]->setObjectName(QString("correction:%1:%2").arg(channel.name).arg(i));
            m_numbers[i]->setFixedWidth(fontMetrics().horizontalAdvance(names[3]) + 16);
            connect(m_numbers[i], &QLineEdit::editingFinished, this, [this, i] {
                // Passing through the fields must not make an outdated correction count again.
                if (m_numbers[i]->isModified())
                    keep();
                m_numbers[i]->setModified(false);
            });
            layout->addWidget(m_numbers[i]);
            if (i % 2 == 0)
                layout->addWidget(new Label("→", Tone::Muted));
        }
        QToolButton *clear =
            iconButton("close", QObject::tr("Remove the correction of %1").arg(channel.name));
        connect(clear, &QToolButton::clicked, this, [this] {
            std::ranges::for_each(m_numbers, &QLineEdit::clear);
            keep();
        });
        layout->addWidget(clear);
        layout->addWidget(keepingRoom(m_useAgain));
        layout->addWidget(m_note, 1);
        m_useAgain->setObjectName("correction-again:" + channel.name);
        connect(m_useAgain, &QToolButton::clicked, this, [this] { keep(); });
        m_note->setObjectName("correction-note:" + channel.name);
        setLayout(layout);
        bindRefresh(module, this, [this] { refresh(); });
    }

private:
    void keep()
    {
        QList<double> numbers;
        for (const QLineEdit *line : m_numbers) {
            if (const std::optional<double> number = typedNumber(line->text()))
                numbers << *number;
        }
        std::optional<Correction> correction;
        m_problem.clear();
        if (numbers.size() == 4)
            correction = {numbers[0], numbers[1], numbers[2], numbers[3], m_module->config().basis};
        else if (std::ranges::any_of(m_numbers,
                                     [](const QLineEdit *line) { return !line->text().isEmpty(); }))
            m_problem = QObject::tr("Not in use: it needs all four numbers.");
        if (const Result<> sound = correction ? correction->check() : Result<>(); !sound) {
            m_problem = sound.error().message;
            correction.reset();
        }
        ModuleConfig config = m_module->config();
        if (std::exchange(config.channels[m_channel.name].correction, correction) != correction)
            m_module->setConfig(config);
        refresh();
    }

    void refresh()
    {
        const DisplayValue shown = m_module->shown(m_channel);
        m_useAgain->setVisible(shown.outdatedCorrection);
        if (!m_problem.isEmpty())
            m_note->set(m_problem, Tone::Bad);
        else if (shown.outdatedCorrection)
            m_note->set(QObject::tr("Not applied: the range, the scale or the factors have changed"),
                        Tone::Warning);
        else if (shown.corrected && m_module->isLive() && shown.number)
            m_note->set(QObject::tr("Shown as %1, corrected").arg(shown.text), Tone::Accent);
        else
            m_note->clear();
    }

    Module *m_module;
    const PointSpec &m_channel;
    std::array<QLineEdit *, 4> m_numbers{};
    Label *m_note = (new Label)->inLines(1);
    QToolButton *m_useAgain =
        iconButton("clear", QObject::tr("Use this correction again, with the present range and factors"));
    QString m_problem;
};

Label *uncorrectedReading(Module *module, const PointSpec &channel)
{
    Label *text = (new Label)->reserving({"-000.00 °C"});
    text->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    bindRefresh(module, text, [text, module, &channel] {
        const Sample &sample = module->values()[channel];
        text->set(sample.quality == Quality::Good ? ModuleConfig().show(channel, sample).text : "—",
                  module->isLive() ? Tone::Plain : Tone::Muted);
    });
    return text;
}

} // namespace

QWidget *calibrationPanel(Draft *draft)
{
    Module *module = draft->module();
    QGridLayout *grid = channelGrid(
        module->model()->temperatures(),
        {{{}, [&](const PointSpec &channel) { return channelName(module, channel); }},
         {QObject::tr("Reads now"),
          [&](const PointSpec &channel) { return uncorrectedReading(module, channel); }, Qt::AlignRight},
         {QObject::tr("What the module read → what it should have read, in °C"),
          [&](const PointSpec &channel) { return new CorrectionRow(module, channel); }, Qt::AlignLeft, 1}});
    auto *where =
        new Label(QObject::tr("Kept in the workspace. The module, and what a PLC reads, stay as they are."),
                  Tone::Muted);
    QVBoxLayout *cards = column({new Card(QObject::tr("Two-point correction"), grid, {where})});
    if (module->model()->factors)
        cards->addWidget(new FactorsCard(module));
    return scrollingPage({cards, Stretch()});
}

} // namespace dam::ui
