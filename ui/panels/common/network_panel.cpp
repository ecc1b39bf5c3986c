#include "ui/panels/common/network_panel.h"

#include "core/service/network/network_rules.h"
#include "ui/controls/field.h"
#include "ui/controls/result_view.h"
#include "ui/controls/write_lock.h"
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
      m_problem((new Label)->inLines(4)), m_change(button(tr("Change…"), [this] { propose(); })),
      m_factory(button(tr("Use factory defaults"), [this] { fill(*m_state->factory); }))
{
    m_condition->setObjectName("network-condition");
    m_outcome->setObjectName("network-outcome");
    m_problem->setObjectName("network-problem");
    m_change->setObjectName("network-change");
    m_problem->setAlignment(Qt::AlignTop);
    showWriteLock(m_change, module->workspace());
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
    auto *guess = new Label(tr("Our guess: new settings take effect at the next power cycle."), Tone::Muted);
    setLayout(column({scrollingPage(
        {m_outcome, new Card(tr("Network"), column({grid, row({m_change, m_factory, guess, Stretch()})})),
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
            setTip(
                m_rows[i].stored,
                stored.value(i).isEmpty()
                    ? tr("We cannot tell where this module keeps it. Change it on the module's own web page.")
                    : QString());
            m_rows[i].factory->setText(factory.value(i));
        }
        if (state->stored && !edited)
            fill(*state->stored);
        const QUrl page(webPage(m_module->config().connection.target));
        if (state->obstacle)
            m_condition->say(Tone::Warning, state->obstacle->message, tr("Open its web page"),
                             [page] { QDesktopServices::openUrl(page); });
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
    const Result<quint32> ip = parseAddress(m_rows[0].wanted->text(), tr("IP address"));
    const Result<quint32> mask = parseMask(m_rows[1].wanted->text());
    const Result<quint32> gateway = parseGateway(m_rows[2].wanted->text());
    for (const Result<quint32> &field : {ip, mask, gateway}) {
        if (!field)
            return fail(field.error());
    }
    NetworkRequest wanted{*ip, *mask, *gateway};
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
    m_factory->setEnabled(known && m_state->factory && !m_busy);
    setProperty(unappliedProperty,
                differs && !m_busy ? tr("The new network settings were not written.") : QVariant());
}

void NetworkPanel::propose()
{
    if (!m_module->mayWrite())
        return;
    m_outcome->say(Tone::Accent, tr("Checking that the address is free…"));
    m_module->runReadOnly(
        [wanted = *request()](Device device) { return planMove(std::move(device), wanted); }, this,
        [this](const Result<NetworkPlan> &plan) {
            m_outcome->showResult(Tone::Bad, plan ? QString() : plan.error().message);
            if (plan)
                confirmChanges(m_module, m_outcome, tr("Change the network settings"), plan->changes,
                               plan->warnings, [this, plan] { write(*plan); });
        });
}

void NetworkPanel::write(const NetworkPlan &plan)
{
    m_busy = true;
    m_module->runWriting([plan](Device device) { return applyNetwork(std::move(device), plan); }, this,
                         [this](const Result<ProcedureResult> &report) {
                             m_busy = false;
                             showReport(m_outcome, report, m_module);
                             followMove();
                             if (m_module->isLive())
                                 read();
                         });
}

} // namespace dam::ui
