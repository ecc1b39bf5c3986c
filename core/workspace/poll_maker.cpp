#include "core/workspace/poll_maker.h"

#include "core/device/assumptions_in_force.h"
#include "core/workspace/recorded_points.h"

namespace dam {
namespace {

bool isMeaningfulSetting(const PointSpec &point)
{
    return point.isScale() || point.role == Role::CounterTop || point.role == Role::CounterPreset;
}

QString assumptionsText(const Identity &identity, const Snapshot &known)
{
    QStringList texts;
    for (const Assumption &assumption : assumptionsInForce(identity, known)) {
        if (assumption.source == Assumption::Source::Set || !assumption.isOurs())
            texts << QString("%1 (%2)").arg(assumption.text(),
                                            assumptionSourceKeys().at(int(assumption.source)));
    }
    return texts.join(", ");
}

} // namespace

void PollMaker::configure(const ModuleConfig &config, const Points &asked, const QList<AlarmRule> &alarms,
                          const Soak &soak)
{
    if (config.model != m_known.model()) {
        m_known = config.model ? Snapshot(*config.model) : Snapshot();
        m_identity.reset();
    }
    m_config = config;
    m_asked = asked;
    m_alarms = alarms;
    m_soak = soak;
    m_isCurrent = false;
}

void PollMaker::learn(const Batch &batch)
{
    bool hasValue = false;
    for (const Reading &reading : batch.readings) {
        const auto &[point, sample] = reading;
        hasValue |= sample.hasValue();
        const bool unitVaries = point->unitVaries();
        if (!sample.hasValue() || !(unitVaries || isMeaningfulSetting(*point)))
            continue;
        const Sample &known = m_known[*point];
        if (!known.hasValue() || (unitVaries ? known.unit != sample.unit : known.value != sample.value)) {
            m_known.update({reading});
            m_isCurrent = false;
        }
    }
    if (hasValue && m_nextIdentity && m_nextIdentity->model == m_config.model) {
        // One that could be read only in part is no sign of another device.
        if (!m_identity || !m_nextIdentity->incomplete)
            m_identity = m_nextIdentity;
        m_nextIdentity.reset();
        m_isCurrent = false;
    }
    if (batch.afterReboot) {
        ++m_reboots;
        m_isCurrent = false;
    }
}

Poll PollMaker::take(const Batch &batch)
{
    const bool fits = batch.model && batch.model == m_config.model;
    if (fits)
        learn(batch);
    Poll poll{batch.time, description()};
    poll.cells.resize(poll.description->points.size());
    if (!fits || poll.cells.empty())
        return poll;
    for (const auto &[point, sample] : batch.readings) {
        const int place = m_places[point->index];
        if (const auto *text = std::get_if<QString>(&sample.value); place >= 0)
            poll.cells[place] = {toNumber(sample.value).value_or(gap), "gliso"[int(sample.quality)],
                                 text ? *text : QString()};
    }
    return poll;
}

void PollMaker::describeDevice(ModuleDescription &description)
{
    const ModelSpec &model = *m_config.model;
    description.firmware = m_identity->version.firmware;
    description.serial = m_identity->version.id;
    description.mac = m_identity->incomplete ? m_config.mac : m_identity->mac();
    description.simulated = m_identity->simulated;
    description.assumptions = assumptionsText(*m_identity, m_known);
    Points points = withCompanions(model, m_asked);
    // An alarm may watch a setting.
    for (const AlarmRule &rule : std::as_const(m_alarms)) {
        const PointSpec *point = model.find(rule.point);
        if (point && !point->isLive() && std::ranges::count(points, point) == 0)
            points.push_back(point);
    }
    m_places.assign(model.points.size(), -1);
    for (const PointSpec *point : points) {
        const bool isAsked = std::ranges::count(m_asked, point) > 0;
        if (const auto *choice = std::get_if<QString>(&m_known[*point].value))
            description.settings[point->name] = *choice;
        if (!isAsked && point->encoding == Encoding::Choice)
            continue;
        m_places[point->index] = int(description.points.size());
        description.points.emplace_back(describePoint(m_config, *point, m_known)).incidental = !isAsked;
    }
}

const Description &PollMaker::description()
{
    if (std::exchange(m_isCurrent, true))
        return m_description;
    ModuleDescription now{.name = m_config.name,
                          .target = m_config.connection.target.toString(),
                          .model = m_config.model ? m_config.model->name : m_config.missingModel,
                          .mac = m_config.mac,
                          .intervalMs = m_config.intervalMs,
                          .temperatureUnit = m_config.temperatureUnit,
                          .alarms = m_alarms,
                          .soak = m_soak,
                          .reboots = m_reboots};
    if (m_identity)
        describeDevice(now);
    if (!m_description || now != *m_description)
        m_description = std::make_shared<ModuleDescription>(now);
    return m_description;
}

} // namespace dam
