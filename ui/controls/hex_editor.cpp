#include "ui/controls/hex_editor.h"

#include "core/service/eeprom/eeprom.h"
#include "ui/widgets/label.h"

#include <QApplication>
#include <QFontDatabase>
#include <QHeaderView>
#include <QKeyEvent>

namespace dam::ui {
namespace {

constexpr int bytesPerRow = 16; // and the column after them is the text

} // namespace

class HexEditor::Model : public QAbstractTableModel
{
public:
    explicit Model(HexEditor *editor) : QAbstractTableModel(editor), m_editor(editor) {}

    using QAbstractTableModel::beginResetModel;
    using QAbstractTableModel::endResetModel;

    int rowCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : int(m_editor->m_bytes.size()) / bytesPerRow;
    }
    int columnCount(const QModelIndex &parent) const override
    {
        return parent.isValid() ? 0 : bytesPerRow + 1;
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        if (role != Qt::DisplayRole)
            return {};
        if (orientation == Qt::Vertical)
            return hexText(section * bytesPerRow, 3);
        return section < bytesPerRow ? QString::number(section, 16).toUpper() : HexEditor::tr("Text");
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        const QByteArray &bytes = m_editor->m_bytes;
        if (index.column() == bytesPerRow)
            return role == Qt::DisplayRole ? asciiText(bytes.mid(index.row() * bytesPerRow, bytesPerRow))
                                           : QVariant();
        const int offset = index.row() * bytesPerRow + index.column();
        const bool changed = bytes[offset] != m_editor->m_loaded[offset];
        const QList<EepromField> &fields = m_editor->m_fields;
        const auto field = std::ranges::find_if(
            fields, [&](const EepromField &f) { return offset >= f.offset && offset < f.offset + f.size; });
        QFont font = m_editor->font();
        switch (role) {
        case Qt::DisplayRole:
            return QString(bytes.mid(offset, 1).toHex().toUpper());
        case Qt::TextAlignmentRole:
            return Qt::AlignCenter;
        case Qt::FontRole:
            font.setBold(changed);
            font.setUnderline(changed);
            return font;
        case Qt::ForegroundRole:
            return colour(changed ? Tone::Bad : bytes[offset] == char(0xFF) ? Tone::Muted : Tone::Plain);
        case Qt::BackgroundRole:
            return field == fields.end() ? QVariant() : fieldColour(int(field - fields.begin()));
        case Qt::ToolTipRole:
            return plainTip(HexEditor::tr("Byte %1, in the module %2")
                                .arg(hexText(offset, 3), hexText(quint8(m_editor->m_loaded[offset]))) +
                            (field == fields.end() ? QString() : '\n' + field->name));
        default:
            return {};
        }
    }

private:
    HexEditor *m_editor;
};

class HexEditor::Replacement : public QUndoCommand
{
public:
    Replacement(HexEditor *editor, int offset, QByteArray bytes, bool continues)
        : m_editor(editor), m_offset(offset), m_other(std::move(bytes)), m_continues(continues)
    {
    }

    void redo() override
    {
        QByteArray present = m_editor->m_bytes.mid(m_offset, m_other.size());
        m_editor->m_bytes.replace(m_offset, m_other.size(), m_other);
        m_other = std::move(present);
        m_editor->viewport()->update();
        emit m_editor->edited();
    }
    void undo() override { redo(); }

    // A byte's second digit is one step with its first.
    int id() const override { return 1; }
    bool mergeWith(const QUndoCommand *next) override
    {
        return static_cast<const Replacement *>(next)->m_continues;
    }

private:
    HexEditor *m_editor;
    int m_offset;
    QByteArray m_other;
    bool m_continues;
};

HexEditor::HexEditor() : m_model(new Model(this))
{
    setAccessibleName(tr("EEPROM bytes"));
    QFont fixed = QFontDatabase::systemFont(QFontDatabase::FixedFont);
    fixed.setPointSizeF(font().pointSizeF());
    setFont(fixed);
    setModel(m_model);
    setSelectionMode(SingleSelection);
    setTabKeyNavigation(false);
    setCornerButtonEnabled(false);
    setShowGrid(false);
    setWordWrap(false);
    setTextElideMode(Qt::ElideNone);
    const int digit = fontMetrics().horizontalAdvance('0');
    for (QHeaderView *header : {horizontalHeader(), verticalHeader()}) {
        header->setMinimumSectionSize(digit);
        header->setSectionResizeMode(QHeaderView::Fixed);
    }
    horizontalHeader()->setDefaultSectionSize(2 * digit + 13);
    horizontalHeader()->setStretchLastSection(true);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    setFixedWidth(bytesPerRow * (3 * digit + 13) + 5 * digit + 60);
}

QColor HexEditor::fieldColour(int index)
{
    return mix(QApplication::palette().base().color(), traceColour(index), 0.22);
}

void HexEditor::load(const QByteArray &bytes, const QList<EepromField> &fields)
{
    m_model->beginResetModel();
    m_bytes = m_loaded = bytes;
    m_fields = fields;
    m_history.clear();
    m_secondDigit = false;
    m_model->endResetModel();
    emit edited();
}

int HexEditor::changedCount() const
{
    return std::transform_reduce(m_bytes.begin(), m_bytes.end(), m_loaded.begin(), 0, std::plus(),
                                 std::not_equal_to());
}

void HexEditor::replace(int offset, const QByteArray &bytes)
{
    m_secondDigit = false;
    if (!m_editable)
        emit editRefused();
    else if (m_bytes.mid(offset, bytes.size()) != bytes)
        m_history.push(new Replacement(this, offset, bytes, false));
}

void HexEditor::goTo(int offset)
{
    setCurrentIndex(m_model->index(offset / bytesPerRow, offset % bytesPerRow));
}

void HexEditor::currentChanged(const QModelIndex &current, const QModelIndex &previous)
{
    m_secondDigit = false;
    QTableView::currentChanged(current, previous);
}

void HexEditor::keyPressEvent(QKeyEvent *event)
{
    if (event->matches(QKeySequence::Undo) || event->matches(QKeySequence::Redo)) {
        m_secondDigit = false;
        return event->matches(QKeySequence::Undo) ? m_history.undo() : m_history.redo();
    }
    bool isDigit = false;
    const int digit = event->text().toInt(&isDigit, 16);
    if (!isDigit || !currentIndex().isValid() || currentIndex().column() == bytesPerRow) {
        // Other letters would start the view's own search.
        if (event->text().isEmpty() || !event->text()[0].isPrint())
            QTableView::keyPressEvent(event);
        return;
    }
    if (!m_editable)
        return emit editRefused();
    const int offset = currentIndex().row() * bytesPerRow + currentIndex().column();
    const int byte = m_secondDigit ? (m_bytes[offset] & 0xF0) | digit : digit << 4 | (m_bytes[offset] & 0x0F);
    m_history.push(
        new Replacement(this, offset, QByteArray(1, char(byte)), m_secondDigit && m_history.canUndo()));
    if (std::exchange(m_secondDigit, !m_secondDigit) && offset + 1 < m_bytes.size())
        goTo(offset + 1);
}

} // namespace dam::ui
