#pragma once

#include "ui/state/module.h"

#include <QAbstractButton>

namespace dam::ui {

// Shows the state that the module reports, never the one asked for: a click only sends the request.
class Switch : public QAbstractButton
{
    Q_OBJECT

public:
    struct Look {
        std::optional<bool> on;
        bool pending = false;
        bool live = false;

        bool operator==(const Look &) const = default;
    };

    Switch();
    // Bound to an output. It is disabled, with the reason, while a write to it would be refused.
    Switch(Module *module, const PointSpec &point);

    void setLook(const Look &look);
    QSize sizeHint() const override;

private:
    // Of "On" or "Off", and the gap before the padlock.
    int stateWidth() const;
    void nextCheckState() override {}
    void paintEvent(QPaintEvent *event) override;

    QStringList m_words{tr("Off"), tr("On")};
    Look m_look;
};

} // namespace dam::ui
