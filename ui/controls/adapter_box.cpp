#include "ui/controls/adapter_box.h"

#include "core/device/adapter_tool.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/question.h"

#include <QAbstractItemView>
#include <QClipboard>
#include <QGuiApplication>

namespace dam::ui {
namespace {

constexpr int adapterLookMs = 1000;

template <typename T, typename Text>
QString joinedTexts(const QList<T> &items, Text text)
{
    QStringList texts;
    std::ranges::transform(items, std::back_inserter(texts), text);
    return texts.join(", ");
}

} // namespace

AdapterBox::AdapterBox(WorkspaceModel &workspace)
    : m_workspace(workspace), m_task(workspace.engine(), this), m_list(comboBox(tr("Adapter"))),
      m_rights(button({}, [this] { isAsking() ? stopAsking() : getRights(); })),
      m_state(new Banner(Banner::Stays, 3))
{
    m_list->setObjectName("adapter");
    m_rights->setObjectName("adapter-rights");
    m_state->setObjectName("adapter-state");
    m_list->setPlaceholderText(tr("This computer has no network adapter"));
    m_list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    reserveWidth(m_rights, {tr("Add a temporary address…"), tr("Use administrator rights…"), tr("Stop")});
    QHBoxLayout *choice = row({new Label(tr("Adapter")), m_list, m_rights});
    choice->setStretch(1, 1);
    setLayout(column({choice, m_state}));
    connect(m_list, &QComboBox::activated, this, [this] {
        m_userHasPicked = true;
        m_failure.clear();
        refresh();
    });
    connect(&m_task, &BackgroundTask::runningChanged, this, &AdapterBox::refresh);
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &AdapterBox::look);
    timer->start(adapterLookMs);
    look();
}

void AdapterBox::setNeeds(const AdapterNeeds &needs)
{
    m_needs = needs;
    if (isLoopback(needs.present.ip))
        m_needs = {};
    m_failure.clear();
    refresh();
}

void AdapterBox::expect(const NetworkPlan &plan, const std::function<void()> &next)
{
    setNeeds({m_needs.present, plan.canFollow ? QList{plan.after} : QList<NetworkBlock>(), true});
    m_hasConsent &&hasRights() && lacksAddress() ? getRights(next) : next();
}

AdapterNeeds AdapterBox::needs() const
{
    AdapterNeeds needs = m_needs;
    for (const Module *module : m_workspace.modules()) {
        if (module->status().state == State::Online || module->status().feeding)
            needs.inUse << placeOf(module->config().connection.target).ip;
    }
    return needs;
}

std::optional<Adapter> AdapterBox::chosen() const
{
    const auto found = std::ranges::find(m_adapters, adapter(), &Adapter::index);
    return found == m_adapters.end() ? std::nullopt : std::optional(*found);
}

bool AdapterBox::lacksAddress() const
{
    return chosen() && chosen()->usesArp && !unreachedBy(*chosen(), needs()).isEmpty();
}

bool AdapterBox::reachesOnlyForNow(quint32 address) const
{
    return m_tool.addresses.contains(chosen().value_or(Adapter()).addressFor(address).value_or(Subnet()));
}

void AdapterBox::look()
{
    m_adapters = localAdapters();
    refresh();
    whenDone(m_workspace.engine().run([](Engine &) {
        return ToolState{AdapterTool::here().isAtHand(), AdapterTool::here().temporaryAddresses()};
    }),
             this, [this](const ToolState &state) {
                 m_tool = state;
                 refresh();
             });
}

void AdapterBox::getRights(const std::function<void()> &next)
{
    m_userHasPicked = true;
    m_failure.clear();
    m_task.runReadOnly(std::bind_front(addTemporaryAddresses, adapter(), needs()),
                       [this, next](const Result<TemporaryAddresses> &added) {
                           if (added) {
                               m_hasConsent = true;
                               m_tool = {true, added->addresses};
                               m_needs.planned = added->needs.planned;
                           } else if (added.error().cause != Cause::Closed) {
                               m_failure = added.error().message;
                           }
                           look();
                           if (added && next)
                               next();
                       });
}

void AdapterBox::release()
{
    m_task.stop();
    m_workspace.engine().run([](Engine &engine) { return engine.releaseAdapter(); });
}

// In place, so that a list that is open stays so.
void AdapterBox::relist()
{
    const int picked = adapter();
    while (m_list->count() > m_adapters.size())
        m_list->removeItem(m_list->count() - 1);
    for (int i = 0; i < m_adapters.size(); ++i) {
        if (i == m_list->count())
            m_list->addItem({});
        m_list->setItemText(i, m_adapters[i].describe());
        m_list->setItemData(i, m_adapters[i].index);
    }
    const bool stays = (m_userHasPicked || m_needs.present.ip == 0 || m_list->view()->isVisible()) &&
                       m_list->findData(picked) >= 0;
    const int wanted =
        stays ? picked : likeliestAdapter(m_needs.present.ip, m_adapters).value_or(Adapter()).index;
    if (wanted != adapter())
        m_list->setCurrentIndex(m_list->findData(wanted));
}

void AdapterBox::refresh()
{
    relist();
    const std::optional<Adapter> adapter = chosen();
    const bool lacks = lacksAddress();
    m_list->setEnabled(!isAsking());
    m_rights->setText(isAsking() ? tr("Stop")
                      : lacks    ? tr("Add a temporary address…")
                                 : tr("Use administrator rights…"));
    m_rights->setEnabled(isAsking() || lacks ||
                         (adapter && adapter->usesArp && m_needs.present.ip != 0 && !hasRights()));
    if (isAsking())
        m_state->say(Tone::Accent,
                     hasRights()
                         ? tr("Adding a temporary address…")
                         : tr("Waiting for your answer to the system's prompt for administrator rights…"));
    else if (adapter)
        explain(*adapter);
    else
        m_state->clear();
    emit changed();
}

void AdapterBox::explain(const Adapter &adapter)
{
    QStringList sentences;
    if (!adapter.hasLink)
        sentences << tr("%1 has no link: check its cable, and the power at the other end.").arg(adapter.name);
    const QList<Subnet> unreached = adapter.usesArp ? unreachedBy(adapter, needs()) : QList<Subnet>();
    if (!unreached.isEmpty() && !m_failure.isEmpty()) {
        QStringList commands;
        for (const Subnet module : unreached)
            commands << addAddressCommands(adapter, module, needs().inUse);
        commands.removeAll(QString());
        const auto show = [this, commands, help = m_failure.section('\n', 1)] {
            ask(this, tr("Add the address manually"), help,
                {{tr("Copy the command"),
                  [commands] { QGuiApplication::clipboard()->setText(commands.join('\n')); }}});
        };
        return m_state->say(Tone::Warning, m_failure.section('\n', 0, 0),
                            commands.isEmpty() ? QString() : tr("Add manually…"), show);
    }
    if (!unreached.isEmpty()) {
        const auto own = [&](Subnet module) {
            const QList<Subnet> candidates = ownAddressesFor(adapter, module, {}, needs().inUse);
            return candidates.isEmpty() ? QString("?") : candidates.first().text();
        };
        sentences
            << tr("%1 has no address in the subnet of %2. With administrator rights it gets a temporary one, "
                  "such as %3, for this job only. Its own settings and DHCP are not changed.")
                   .arg(adapter.name,
                        joinedTexts(unreached, [](Subnet module) { return ipv4Text(module.ip); }),
                        joinedTexts(unreached, own));
    } else if (!adapter.usesArp) {
        sentences
            << tr("%1 is not an Ethernet adapter, so no module can be plugged into it.").arg(adapter.name);
    } else if (!m_tool.addresses.isEmpty()) {
        sentences << tr("The temporary address %1 is removed when this job ends.")
                         .arg(joinedTexts(m_tool.addresses, &Subnet::text));
    } else if (m_needs.present.ip != 0) {
        sentences << tr("%1 is in the subnet of %2.").arg(adapter.name, ipv4Text(m_needs.present.ip));
        if (!hasRights())
            sentences << (!m_failure.isEmpty()
                              ? m_failure
                              : tr("Without administrator rights, two modules at one address are not "
                                   "detected, and a swapped module may not be found for up to a minute."));
    }
    m_state->say(adapter.hasLink && adapter.usesArp ? Tone::Accent : Tone::Warning, sentences.join(' '));
}

} // namespace dam::ui
