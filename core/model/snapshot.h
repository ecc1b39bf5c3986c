#pragma once

#include "core/model/model.h"

namespace dam {

// The latest sample of every point of one module. A point not yet read has no value.
class Snapshot
{
public:
    Snapshot() = default;
    explicit Snapshot(const ModelSpec &model) : m_model(&model), m_samples(model.points.size()) {}

    const ModelSpec *model() const { return m_model; }
    const Sample &operator[](const PointSpec &point) const { return m_samples.at(point.index); }
    // A point that the model lacks has no value.
    const Sample &operator[](const PointSpec *point) const;
    const Sample &operator[](const QString &name) const { return (*this)[m_model->find(name)]; }
    const Sample &part(const PointSpec &point, Role role) const
    {
        return (*this)[m_model->partOf(point, role)];
    }

    bool isOn(const PointSpec *point) const { return (*this)[point].value == Value(true); }
    std::optional<double> number(const PointSpec *point) const { return toNumber((*this)[point].value); }
    bool isOn(const QString &name) const { return (*this)[name].value == Value(true); }
    bool is(const QString &name, const QString &choice) const { return (*this)[name].value == Value(choice); }
    std::optional<double> number(const QString &name) const { return toNumber((*this)[name].value); }

    void update(const Readings &readings);
    // The state as it would be after this write.
    void assume(const Assignment &assignment);

private:
    const ModelSpec *m_model = nullptr;
    std::vector<Sample> m_samples;
};

} // namespace dam
