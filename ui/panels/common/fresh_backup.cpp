#include "ui/panels/common/fresh_backup.h"

#include "core/service/backup/comparison.h"

namespace dam::ui {
namespace {

constexpr int rereadMs = 5000;

} // namespace

FreshBackup::FreshBackup(Module *module, std::function<void()> changed)
    : m_module(module), m_changed(std::move(changed))
{
    connect(module, &Module::procedureEnded, this, &FreshBackup::withdraw);
    connect(module, &Module::interrupted, this, &FreshBackup::withdraw);
    connect(module, &Module::statusChanged, this, [this] {
        if (m_module->status().state != State::Online)
            withdraw();
    });
}

std::vector<Value> FreshBackup::polledSettings() const
{
    std::vector<Value> values;
    for (const PointSpec &point : m_module->model()->points) {
        if (point.kind == Kind::Setting || point.kind == Kind::Expert)
            values.push_back(m_module->values()[point].value);
    }
    return values;
}

void FreshBackup::withdraw()
{
    m_due = {};
    m_overtaken = m_reading;
    if (!m_backup && m_problem.isEmpty())
        return;
    m_backup.reset();
    m_problem.clear();
    m_changed();
}

void FreshBackup::keepFresh()
{
    if (!m_module || !m_module->isLive())
        return withdraw();
    if (const std::vector<Value> polled = polledSettings(); polled != m_polled) {
        m_polled = polled;
        withdraw();
    }
    if (m_reading || !m_due.hasExpired())
        return;
    m_reading = true;
    m_module->runReadOnly(readForComparison, this, [this](const Result<Backup> &read) {
        m_reading = false;
        if (std::exchange(m_overtaken, false))
            return;
        m_due.setRemainingTime(rereadMs);
        m_backup = read ? std::optional(*read) : std::nullopt;
        m_problem = read ? QString() : read.error().message;
        m_changed();
    });
}

} // namespace dam::ui
