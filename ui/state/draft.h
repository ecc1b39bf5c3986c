#pragma once

#include "ui/state/module.h"

namespace dam::ui {

// Edits to a module's settings that have not been applied. Polls never touch them.
class Draft : public QObject
{
    Q_OBJECT

public:
    Draft(Module *module, QObject *parent);

    Module *module() const { return m_module; }
    // For a module that is awaited. Valid edits then go into the workspace at once, as its prepared settings.
    bool isPreparing() const { return m_isPreparing; }
    // Whether a field can be edited, as far as the module's state goes.
    bool takesEdits() const { return m_isPreparing || m_module->isLive(); }
    // The module's values with the valid edits laid over them.
    const Snapshot &merged() const;

    // `text` is what parseValue() reads. The module's own value ends the edit.
    void edit(const PointSpec &point, const QString &text);
    bool isEdited(const PointSpec &point) const { return m_edits.contains(&point); }
    bool hasValidEdit(const PointSpec &point) const { return isEdited(point) && m_edits.at(&point); }
    // The valid edit, or else the module's value.
    Value value(const PointSpec &point) const;
    // Why the edit cannot be applied, if so.
    QString problem(const PointSpec &point) const;
    // Why the drafted mode ignores the point, if so. An edit to such a point rests, and is not applied.
    QString ignoredBecause(const PointSpec &point) const;
    // Of the last apply.
    const WriteResult *result(const PointSpec &point) const;
    const WriteResults &results() const { return m_results; }

    Assignments assignments() const;
    int editCount() const;
    bool isValid() const;
    bool isApplying() const;

    void apply();
    void revert();
    // Failures stay on show.
    void forgetSuccess();

signals:
    void changed();

private:
    void followModule();
    void keepPrepared();

    Module *m_module;
    std::map<const PointSpec *, Result<Value>> m_edits;
    mutable std::optional<Snapshot> m_merged; // until the next change, as every field asks for it
    WriteResults m_results;
    QMap<QString, QString> m_prepared; // as last loaded or kept
    bool m_isPreparing = false;
};

} // namespace dam::ui
