#pragma once

#include "core/service/eeprom/eeprom_fields.h"

#include <QTableView>
#include <QUndoStack>

namespace dam::ui {

// Bytes in hex and as text. Two hex digits overwrite the current byte. Known fields are coloured, and bytes
// that differ from the ones loaded are bold and underlined.
class HexEditor : public QTableView
{
    Q_OBJECT

public:
    HexEditor();

    // Forgets the edits.
    void load(const QByteArray &bytes, const QList<EepromField> &fields);
    const QByteArray &bytes() const { return m_bytes; }
    const QByteArray &loaded() const { return m_loaded; }
    const QList<EepromField> &fields() const { return m_fields; }
    int changedCount() const;

    void setEditable(bool editable) { m_editable = editable; }
    // One step for undo.
    void replace(int offset, const QByteArray &bytes);
    void goTo(int offset);
    QUndoStack &history() { return m_history; }

    static QColor fieldColour(int index);

signals:
    void edited();
    void editRefused();

private:
    class Model;
    class Replacement;

    void keyPressEvent(QKeyEvent *event) override;
    void currentChanged(const QModelIndex &current, const QModelIndex &previous) override;

    Model *m_model;
    QByteArray m_bytes;
    QByteArray m_loaded;
    QList<EepromField> m_fields;
    QUndoStack m_history;
    bool m_editable = true;
    bool m_secondDigit = false;
};

} // namespace dam::ui
