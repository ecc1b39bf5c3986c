#pragma once

#include "ui/state/module.h"

namespace dam::ui {

// The workspace's soak, and its progress as the engine last said.
class LiveSoak : public QObject
{
    Q_OBJECT

public:
    explicit LiveSoak(EngineThread &engine);

    // Its bands name their modules by id.
    const Soak &rule() const { return m_rule; }
    const SoakProgress &progress() const { return m_progress; }

    // Another rule starts it afresh.
    void setRule(const Soak &rule);
    // A soak with a probe fewer is another soak, which is the user's to set.
    void endIfItNeeds(const Module *module);

signals:
    void ruleChanged();
    void progressed();

private:
    EngineThread &m_engine;
    Soak m_rule;
    SoakProgress m_progress;
};

} // namespace dam::ui
