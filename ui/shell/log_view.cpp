#include "ui/shell/log_view.h"

#include "core/base/json_file.h"
#include "core/model/point_text.h"
#include "ui/widgets/files.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/refresh.h"

#include <QScrollBar>

namespace dam::ui {

LogView::LogView(const QString &name, const QList<Table::Column> &columns, size_t capacity,
                 const QString &fileName)
    : m_columns(int(columns.size())), m_capacity(capacity),
      m_table(new Table(name, columns,
                        [this](int row, int column) {
                            return size_t(row) < m_shown.size() ? (*m_shown[row])(column) : Cell();
                        })),
      m_filter(lineEdit(tr("Filter %1").arg(name), {}, tr("Filter"))),
      m_pause(new QPushButton(icon("pause"), tr("Pause"))), m_problem(new Banner(Banner::Closable))
{
    m_pause->setCheckable(true);
    m_pause->setObjectName("pause");
    m_filter->setObjectName("filter");
    QPushButton *save = button(tr("Save…"), [this, name, fileName] {
        chooseFileToSave(this, name, tr("Text files (*.txt)"), fileName, [this](const QString &path) {
            if (const Result<> saved = writeFile(path, text().toUtf8()); !saved)
                m_problem->showResult(Tone::Bad, saved.error().message);
        });
    });
    QPushButton *clear = button(tr("Clear"), [this] {
        m_all.clear();
        m_waiting.clear();
        refilter();
    });
    m_filter->setMaximumWidth(150);
    QHBoxLayout *layout =
        row({column({m_problem, m_table}), column({m_filter, m_pause, save, clear, Stretch()})});
    layout->setStretch(0, 1);
    layout->setContentsMargins(6, 2, 6, 2);
    setLayout(layout);
    connect(m_filter, &QLineEdit::textChanged, this, &LogView::refilter);
    connect(m_pause, &QPushButton::toggled, this, &LogView::takeWaiting);
    new OnShow(this, [this] { m_table->scrollToBottom(); });
}

void LogView::setEmptyText(const QString &text)
{
    m_emptyText = text;
    refilter();
}

QString LogView::line(const Entry &entry) const
{
    QStringList cells;
    for (int column = 0; column < m_columns; ++column)
        cells << printable(entry(column).text);
    return cells.join('\t');
}

bool LogView::passes(const Entry &entry) const
{
    return m_filter->text().isEmpty() || line(entry).contains(m_filter->text(), Qt::CaseInsensitive);
}

QString LogView::text() const
{
    QString all;
    for (const Held &entry : m_shown)
        all += line(*entry) + '\n';
    return all;
}

void LogView::append(QList<Entry> entries)
{
    for (Entry &entry : entries) {
        m_waiting.push_back(std::make_shared<const Entry>(std::move(entry)));
        if (m_waiting.size() > m_capacity)
            m_waiting.pop_front();
    }
    takeWaiting();
}

void LogView::takeWaiting()
{
    if (m_pause->isChecked())
        return;
    for (const Held &entry : std::exchange(m_waiting, {})) {
        m_all.push_back(entry);
        if (passes(*entry))
            m_shown.push_back(entry);
        if (m_all.size() > m_capacity)
            m_all.pop_front();
        if (m_shown.size() > m_capacity)
            m_shown.pop_front();
    }
    showRows();
}

void LogView::refilter()
{
    m_table->setEmptyText(m_filter->text().isEmpty() ? m_emptyText : tr("Nothing matches the filter."));
    m_shown.clear();
    std::ranges::copy_if(m_all, std::back_inserter(m_shown),
                         [this](const Held &entry) { return passes(*entry); });
    showRows();
}

// It follows the end, unless the user has scrolled away from it.
void LogView::showRows()
{
    const QScrollBar *bar = m_table->verticalScrollBar();
    const bool atEnd = bar->value() >= bar->maximum();
    m_table->setRowCount(int(m_shown.size()));
    if (atEnd && isVisible())
        m_table->scrollToBottom();
}

} // namespace dam::ui
