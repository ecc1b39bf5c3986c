#include "ui/panels/common/network_panel.h"

#include "core/service/backup/reset.h"
#include "core/service/network/network_rules.h"
#include "ui/controls/field.h"
#include "ui/controls/result_view.h"
#include "ui/controls/write_lock.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/refresh.h"

#include <QDesktopServices>
#include <QUrl>

namespace dam::ui {
namespace {

QStringList blockTexts(const NetworkBlock &block)
{
    const auto port = [](std::optional<quint16> number) {
        return number ? QString::number(*number) : QString();
    };
    return {ipv4Text(block.ip), ipv4Text(block.mask), ipv4Text(block.gateway), port(block.modbusPort),
            port(block.httpPort)};
}

} // namespace

NetworkPanel::NetworkPanel(Module *module)
    : m_module(module), m_condition(new Banner), m_outcome(new Banner(Banner::Closable)),
      m_problem((new Label)->inLines(4)), m_change(button(tr("Change…"), [this] { propose(false); })),
      m_factory(button(tr("Use factory defaults"), [this] { fill(*m_state->factory); })),
      m_reset(button(tr("Reset as a spare…"), [this] { proposeReset(false); }))
{
    m_condition->setObjectName("network-condition");
    m_outcome->setObjectName("network-outcome");
    m_problem->setObjectName("network-problem");
    m_change->setObjectName("network-change");
    m_problem->setAlignment(Qt::AlignTop);
    m_reset->setObjectName("network-reset");
    showWriteLock(m_change, module);
    showWriteLock(m_reset, module);
    QPushButton *page = button(tr("Open its web page"), [this] { openWebPage(); });
    page->setObjectName("network-web-page");
    const QStringList widest{"000.000.000.000", tr("not recognised"), tr("cannot be read")};
    QGridLayout *grid = fieldGrid();
    grid->setHorizontalSpacing(28);
    int place = 1;
    for (const QString &heading : {tr("Factory"), tr("Stored"), tr("New")})
        grid->addWidget(new Label(heading, Tone::Muted), 0, place++);
    const std::pair<QString, const char *> lines[] = {{tr("IP address"), "ip"},
                                                      {tr("Mask"), "mask"},
                                                      {tr("Gateway"), "gateway"},
                                                      {tr("Modbus port"), "modbus_port"},
                                                      {tr("Web port"), "http_port"}};
    for (const auto &[caption, key] : lines) {
        const Row cells{new Label(caption), (new Label)->bold()->reserving(widest),
                        (new Label({}, Tone::Muted))->reserving({widest[0]}), lineEdit(caption)};
        cells.wanted->setObjectName(QString("network:") + key);
        connect(cells.wanted, &QLineEdit::textChanged, this, &NetworkPanel::refresh);
        place = 0;
        for (QWidget *widget :
             std::initializer_list<QWidget *>{cells.caption, cells.factory, cells.stored, cells.wanted})
            grid->addWidget(widget, int(m_rows.size()) + 1, place++);
        m_rows << cells;
    }
    m_rows[2].wanted->setPlaceholderText(tr("none"));
    grid->addWidget(m_problem, 1, 4, 5, 1);
    grid->setColumnStretch(4, 1);
    auto *guess =
        new Label(tr("Guess (not verified): new settings take effect at the next power cycle."), Tone::Muted);
    setLayout(column(
        {scrollingPage({m_outcome,
                        new Card(tr("Network"), column({grid, row({m_change, m_factory, guess, Stretch()})}),
                                 {page, m_reset}),
                        m_condition, Stretch()})}));
    connect(module, &Module::moveEnded, this, [this] {
        if (m_module->isLive())
            read();
    });
    connect(module, &Module::changed, this, &NetworkPanel::followMove);
    whenLive(module, this, [this] { read(); });
    bindRefresh(module, this, [this] { refresh(); });
}

// The session starts afresh at the new address, and only its answer there is reported.
void NetworkPanel::followMove()
{
    if (m_module->expectedAt()) {
        m_awaited = m_module->expectedAt()->toString();
        return;
    }
    const QString target = m_module->config().connection.target.toString();
    if (m_module->isLive() && std::exchange(m_awaited, {}) == target)
        m_outcome->showResult(Tone::Good,
                              tr("The module answers at %1, and the workspace has that address.").arg(target),
                              m_module);
}

void NetworkPanel::read()
{
    m_module->runReadOnly(readNetwork, this, [this](const Result<NetworkState> &state) {
        if (!state) {
            for (const Row &cells : std::as_const(m_rows))
                cells.stored->setText(tr("cannot be read"));
            return m_condition->showResult(Tone::Warning, state.error().message, m_module);
        }
        const bool edited = property(unappliedProperty).isValid();
        m_state = *state;
        const QStringList stored = state->stored ? blockTexts(*state->stored) : QStringList();
        const QStringList factory = state->factory ? blockTexts(*state->factory) : QStringList();
        for (int i = 0; i < m_rows.size(); ++i) {
            m_rows[i].stored->setText(stored.value(i).isEmpty() ? tr("not recognised") : stored[i]);
            setTip(m_rows[i].stored, stored.value(i).isEmpty()
                                         ? tr("The location of this setting in the module is not known. "
                                              "Change it on the module's own web page.")
                                         : QString());
            m_rows[i].factory->setText(factory.value(i));
        }
        if (state->stored && !edited)
            fill(*state->stored);
        if (state->obstacle)
            m_condition->say(Tone::Warning, state->obstacle->message);
        else
            m_condition->showResult(Tone::Warning, m_module->expectedAt() ? QString() : state->pending,
                                    m_module);
        refresh();
    });
}

void NetworkPanel::fill(const NetworkBlock &block)
{
    const QStringList texts = blockTexts(block);
    for (int i = 0; i < m_rows.size(); ++i)
        m_rows[i].wanted->setText(i < 3 || m_state->stored->modbusPort ? texts[i] : QString());
}

Result<NetworkRequest> NetworkPanel::request() const
{
    const Result<NetworkBlock> typed =
        parseNetwork(m_rows[0].wanted->text(), m_rows[1].wanted->text(), m_rows[2].wanted->text(), {});
    if (!typed)
        return fail(typed.error());
    NetworkRequest wanted{typed->ip, typed->mask, typed->gateway};
    if (m_state->stored->modbusPort) {
        wanted.modbusPort = parseDecimal(m_rows[3].wanted->text().trimmed(), 1, 65535);
        wanted.httpPort = parseDecimal(m_rows[4].wanted->text().trimmed(), 1, 65535);
        if (!wanted.modbusPort || !wanted.httpPort)
            return fail(Cause::BadInput, tr("A port is a number from 1 to 65535."));
    }
    return checkNetwork(wanted.over(*m_state->stored), isLoopback(m_module->config().connection.target))
        .map([&] { return wanted; });
}

void NetworkPanel::refresh()
{
    const bool known = m_state && m_state->stored;
    const Result<NetworkRequest> wanted = known ? request() : NetworkRequest();
    const bool differs =
        known && wanted && blockTexts(wanted->over(*m_state->stored)) != blockTexts(*m_state->stored);
    for (int i = 0; i < m_rows.size(); ++i) {
        m_rows[i].wanted->setEnabled(known && !m_busy && (i < 3 || m_state->stored->modbusPort));
        m_rows[i].stored->setEnabled(m_module->isLive() && m_rows[i].wanted->isEnabled());
    }
    m_problem->set(wanted ? QString() : wanted.error().message, Tone::Bad);
    m_change->setEnabled(differs && !m_busy && m_module->isLive());
    m_reset->setEnabled(m_state && !m_busy && m_module->isLive());
    m_factory->setEnabled(known && m_state->factory && !m_busy);
    setProperty(unappliedProperty,
                differs && !m_busy ? tr("The new network settings were not written.") : QVariant());
}

void NetworkPanel::openWebPage()
{
    const std::optional<quint16> port = m_state && m_state->stored ? m_state->stored->httpPort : std::nullopt;
    QDesktopServices::openUrl(webPage(m_module->config().connection.target, port));
}

AddressCheck NetworkPanel::addressCheck(bool isKnownFree)
{
    const QString lead = tr("Checking that the address is free…");
    m_outcome->say(Tone::Accent, lead);
    return {.isKnownFree = isKnownFree, .tell = callbackHere(this, [this, lead](const QString &why) {
                                            m_outcome->say(Tone::Accent, lead + ' ' + why);
                                        })};
}

void NetworkPanel::refuse(const Error &error, const std::function<void()> &overrule)
{
    m_outcome->showResult(Tone::Bad, error.message);
    if (error.cause == Cause::InDoubt)
        m_outcome->offer(tr("The address is free"), overrule);
}

void NetworkPanel::propose(bool isKnownFree)
{
    Result<NetworkRequest> wanted = request();
    if (!wanted || !m_module->mayWrite())
        return;
    wanted->check = addressCheck(isKnownFree);
    m_module->runReadOnly(
        [wanted = *wanted](Device device) { return planMove(std::move(device), wanted); }, this,
        [this, ip = wanted->ip](const Result<NetworkPlan> &plan) {
            // The user's word holds for the address that was in doubt, and for no other.
            if (!plan)
                return refuse(plan.error(),
                              [=, this] { propose(request().value_or(NetworkRequest()).ip == ip); });
            m_outcome->clear();
            QStringList warnings = plan->warnings + m_module->workspace().data().addressWarning(
                                                        plan->newTarget, m_module->name());
            if (const QString left = leftByNetworkReset(*m_module->model());
                !left.isEmpty() && m_state->factory && m_state->factory->ip == ip)
                warnings << left;
            confirmChanges(
                m_module, m_outcome, tr("Change the network settings"), plan->changes, warnings, [=, this] {
                    write([plan](Device device) { return applyNetwork(std::move(device), *plan); });
                });
        });
}

void NetworkPanel::proposeReset(bool isKnownFree)
{
    if (!m_module->mayWrite())
        return;
    m_module->runReadOnly(
        [check = addressCheck(isKnownFree)](Device device) { return planReset(std::move(device), check); },
        this,
        [this](const Result<RestorePlan> &plan) {
            if (!plan)
                return refuse(plan.error(), [this] { proposeReset(true); });
            m_outcome->clear();
            confirmChanges(
                m_module, m_outcome, tr("Reset as a spare"), plan->changes, plan->warnings,
                [=, this] { write([plan](Device device) { return applyReset(std::move(device), *plan); }); });
        });
}

void NetworkPanel::write(const WritingProcedure &procedure)
{
    m_busy = true;
    m_module->runWriting(procedure, this, [this](const Result<ProcedureResult> &report) {
        m_busy = false;
        showReport(m_outcome, report, m_module);
        followMove();
        if (m_module->isLive())
            read();
    });
}

} // namespace dam::ui
