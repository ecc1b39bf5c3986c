#include "core/handover/calibration_sheet.h"
#include "ui/controls/handover_fields.h"
#include "ui/panels/analog/capture_card.h"
#include "ui/panels/analog/correction_dialog.h"
#include "ui/panels/analog/factors_card.h"
#include "ui/panels/panels.h"
#include "ui/widgets/files.h"
#include "ui/widgets/question.h"
#include "ui/widgets/refresh.h"
#include "ui/widgets/table.h"

#include <QHeaderView>

namespace dam::ui {
namespace {

// The captured points, and what is done with them.
class RecordCard : public QWidget
{
public:
    explicit RecordCard(Module *module) : m_module(module)
    {
        QList<Table::Column> columns;
        for (const QString &heading : calibrationHeadings())
            columns.append({heading});
        m_table = new Table(QObject::tr("Calibration record"), columns,
                            [this](int row, int column) { return cell(row, column); });
        m_table->setObjectName("calibration-record");
        m_table->setEmptyText(QObject::tr(
            "Capture each point as found, set the correction, then capture the points again as left."));
        m_table->setMinimumHeight(m_table->verticalHeader()->defaultSectionSize() * 15 / 2);
        m_table->horizontalHeader()->setStretchLastSection(true);
        m_outcome->setObjectName("calibration-outcome");
        const QList<QPushButton *> buttons{
            button(QObject::tr("Set the correction…"), [this] { proposeCorrections(); }),
            button(QObject::tr("Save as PDF…"), [this] { save(); }),
            button(QObject::tr("Remove the point…"), [this] { removePoints(); }),
            button(QObject::tr("New record…"), [this] { startAnew(); })};
        WorkspaceModel &workspace = module->workspace();
        setLayout(column({new Card(QObject::tr("Calibration record"),
                                   column({m_table,
                                           row({handoverField(workspace, &Handover::project),
                                                handoverField(workspace, &Handover::person)}),
                                           m_outcome}),
                                   {buttons[0], buttons[1], buttons[2], buttons[3]})}));
        bindRefresh(module, this, [this, buttons] {
            if (std::exchange(m_shown, m_module->config()) != m_module->config()) {
                m_lines = calibrationLines(m_shown);
                m_table->setRowCount(int(m_lines.size()));
                m_table->fitColumns(30);
            }
            for (QPushButton *each : buttons)
                each->setEnabled(!m_lines.isEmpty() &&
                                 (each != buttons[2] || !m_table->selectedRows().isEmpty()));
        });
    }

private:
    Cell cell(int row, int column) const
    {
        constexpr int foundResult = 5;
        const CalibrationLine &line = m_lines[row];
        const std::optional<Capture> found =
            m_shown.channels[line.channel->stem()].calibration.points[line.place].found;
        Tone tone = column > foundResult && line.asLeft == CheckResult::Open ? Tone::Muted : Tone::Plain;
        if (column == foundResult && found)
            tone = found->passes() ? Tone::Good : Tone::Bad;
        if (column == line.cells.size() - 1)
            tone = line.asLeft == CheckResult::Pass   ? Tone::Good
                   : line.asLeft == CheckResult::Fail ? Tone::Bad
                                                      : Tone::Warning;
        return {line.cells[column], tone};
    }

    // For the selected lines' channels, or else for all.
    void proposeCorrections()
    {
        const ModuleConfig &config = m_module->config();
        const QList<int> selected = m_table->selectedRows();
        QMap<QString, Correction> corrections;
        QStringList lines;
        for (int row = 0; row < m_lines.size(); ++row) {
            const PointSpec &channel = *m_lines[row].channel;
            if (corrections.contains(channel.stem()) || (!selected.isEmpty() && !selected.contains(row)))
                continue;
            const Result<Correction> line =
                config.channels[channel.stem()].calibration.correction(config.device(), config.basis);
            if (!line)
                return m_outcome->showResult(Tone::Bad, config.title(channel) + ": " + line.error().message);
            corrections[channel.stem()] = *line;
            lines << config.title(channel) + ": " + line->text() +
                         (std::abs(line->apply(line->read1) - line->read1) > 10
                              ? ' ' + QObject::tr("(That is large: is its sensor at the reference?)")
                              : QString());
        }
        ask(this, QObject::tr("Set the correction"),
            lines.join('\n') + "\n\n" +
                QObject::tr(
                    "This corrects what this program shows and records. The module is not changed, so a PLC "
                    "does not see the correction. The points as found are final from now on."),
            {{QObject::tr("Set"), [this, corrections] {
                  for (const auto &[stem, line] : corrections.asKeyValueRange())
                      setCorrection(m_module, stem, line);
                  m_outcome->showResult(
                      Tone::Good,
                      QObject::tr("The correction is set. Capture the points again to record them as left."));
              }}});
    }

    void save()
    {
        chooseFileToSave(
            this, QObject::tr("Save the calibration record"), QObject::tr("PDF (*.pdf)"),
            m_module->name() + ' ' + QObject::tr("calibration") + ".pdf", [this](const QString &path) {
                showSaved(m_outcome,
                          saveCalibrationSheet({m_module->config()},
                                               {m_module->workspace().handover(), m_module->config().group},
                                               path),
                          {path});
            });
    }

    void removePoints()
    {
        QList<std::pair<QString, CalibrationPoint>> points;
        for (const int row : m_table->selectedRows()) {
            const QString stem = m_lines[row].channel->stem();
            points.append({stem, m_shown.channels.value(stem).calibration.points.at(m_lines[row].place)});
        }
        ask(this, m_module->name(),
            QObject::tr("Remove the selected points from the record? The corrections stay."),
            {{QObject::tr("Remove"), [this, points] {
                  m_module->keep([&](ModuleConfig &config) {
                      for (const auto &[stem, point] : points) {
                          CalibrationRecord &record = config.channels[stem].calibration;
                          record.points.removeOne(point);
                          if (record.points.isEmpty())
                              record = {};
                      }
                  });
              }}});
    }

    void startAnew()
    {
        ask(this, m_module->name(),
            QObject::tr("Remove all captured points of this module? Save the record first if you need it. "
                        "The corrections stay."),
            {{QObject::tr("Remove"), [this] {
                  m_module->keep([](ModuleConfig &config) {
                      for (ChannelConfig &channel : config.channels)
                          channel.calibration = {};
                  });
              }}});
    }

    Module *m_module;
    ModuleConfig m_shown;
    QList<CalibrationLine> m_lines;
    Table *m_table;
    Banner *m_outcome = new Banner(Banner::Closable);
};

} // namespace

QWidget *calibrationPanel(Draft *draft)
{
    Module *module = draft->module();
    QVBoxLayout *cards = column({captureCard(module), new RecordCard(module)});
    if (module->model()->factors)
        cards->addWidget(new FactorsCard(module));
    return scrollingPage({cards, Stretch()});
}

} // namespace dam::ui
