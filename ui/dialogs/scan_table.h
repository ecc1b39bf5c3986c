#pragma once

#include "core/device/sighting.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/table.h"

namespace dam::ui {

// What a scan has seen, in the order of its addresses, and what each finding is to the workspace.
class ScanTable : public Table
{
    Q_OBJECT

public:
    explicit ScanTable(WorkspaceModel &workspace);

    // The station that the user picks takes over this entry.
    void lookFor(Module *lost);
    Module *lost() const { return m_lost; }
    void clear();
    // It is selected if the user most likely wants it.
    void take(const Sighting &seen);
    bool hasModules() const;
    QList<Sighting> chosen() const;

    // By its MAC, and else by its place.
    Module *entryOf(const Sighting &seen) const;
    // The entry that would be changed to reach it as it was found, if any.
    Module *entryToUpdate(const Sighting &seen) const;
    static Connection connectionAsFound(const Module &entry, const Connection &found);

private:
    Cell cell(int row, int column) const;
    QString details(const Sighting &seen) const;

    WorkspaceModel &m_workspace;
    QList<Sighting> m_seen;
    QPointer<Module> m_lost;
};

} // namespace dam::ui
