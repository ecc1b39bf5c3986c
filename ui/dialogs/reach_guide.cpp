#include "ui/dialogs/reach_guide.h"

#include "core/families/catalog.h"
#include "core/service/eeprom/eeprom.h"
#include "core/service/network/find.h"
#include "core/service/network/network_rules.h"
#include "ui/controls/place_boxes.h"
#include "ui/dialogs/dialog_frame.h"
#include "ui/dialogs/station_guide.h"
#include "ui/state/settings.h"
#include "ui/widgets/init_drawing.h"
#include "ui/widgets/inputs.h"
#include "ui/widgets/layout.h"
#include "ui/widgets/refresh.h"
#include "ui/widgets/text_view.h"

#include <QTabBar>

namespace dam::ui {
namespace {

constexpr quint32 usualMask = 0xFFFFFF00;

QWidget *stepPage(std::initializer_list<Part> parts)
{
    auto *page = new QWidget;
    page->setLayout(column(parts));
    page->layout()->setContentsMargins(12, 12, 12, 12);
    page->layout()->setSpacing(10);
    return page;
}

QString adapterVerdict(const QString &target, const QList<Adapter> &adapters)
{
    const std::optional<quint32> ip = parseIpv4(parseTarget(target).value_or(Target()).host);
    if (!ip)
        return {};
    if (isLocal(*ip, adapters))
        return QObject::tr("This computer is in the subnet of %1.").arg(ipv4Text(*ip));
    return QObject::tr("This computer is not in the subnet of %1.").arg(ipv4Text(*ip)) + ' ' +
           addAddressHelp(*ip, usualMask, adapters);
}

} // namespace

ReachGuide::ReachGuide(WorkspaceModel &workspace, Module *module, QWidget *parent)
    : QDialog(parent), m_workspace(workspace), m_module(module),
      m_config(module ? module->config() : ModuleConfig()), m_task(workspace.engine(), this),
      m_steps(new QTabWidget),
      m_address(lineEdit(tr("Last known address"), module ? m_config.connection.target.toString() : QString(),
                         "10.0.0.5")),
      m_mac(lineEdit(tr("MAC"), m_config.mac, "02:11:22:33:44:55")), m_result(new Banner)
{
    m_address->setObjectName("guide-address");
    m_mac->setObjectName("guide-mac");
    m_result->setObjectName("guide-result");
    m_steps->tabBar()->setAccessibleName(tr("Steps"));
    m_steps->addTab(adaptersStep(), tr("1  This computer"));
    m_steps->addTab(addressStep(), tr("2  Last address"));
    m_steps->addTab(searchStep(), tr("3  Find it by MAC"));
    m_steps->addTab(resetStep(), tr("4  Reset it"));
    QPushButton *next =
        button(tr("Next step"), [this] { m_steps->setCurrentIndex(m_steps->currentIndex() + 1); });
    QList<QPushButton *> buttons{next};
    if (!module)
        buttons.prepend(
            button(tr("It is a %1 (RS-485)…").arg(stationModel().name), [this] { openStationGuide(); }));
    frameTask(this, module ? tr("I can't reach %1").arg(module->name()) : tr("I can't reach my module"),
              column({m_steps, m_result}), buttons);
    connect(m_steps, &QTabWidget::currentChanged, this, [this, next](int step) {
        next->setEnabled(step + 1 < m_steps->count());
        m_task.stop();
        m_result->clear();
    });
    resizeWithinScreen(this, 720, 420);
    // The module may allow only one connection. One that we feed keeps ours, to be fed as soon as it is back.
    if (module && module->status().state != State::Online && !module->status().feeding)
        module->setSuspended(true);
}

ReachGuide::~ReachGuide()
{
    m_task.stop();
    if (m_module)
        m_module->setSuspended(false);
}

void ReachGuide::openStationGuide()
{
    auto *guide = new StationGuide(m_workspace, nullptr, this);
    connect(guide, &StationGuide::added, this, [this](Module *module) { emit reached(module, false); });
    connect(guide, &QDialog::finished, this, &QDialog::reject);
    guide->open();
}

Connection ReachGuide::connectionTo(const Target &target) const
{
    return {target, m_config.connection.unit, m_config.connection.timeoutMs, {}, m_config.connection.assume};
}

QPushButton *ReachGuide::tryButton(const QString &text, const char *name, const std::function<void()> &start)
{
    QPushButton *pushed = button(text, [this, start] { m_task.isRunning() ? m_task.stop() : start(); });
    pushed->setObjectName(name);
    connect(&m_task, &BackgroundTask::runningChanged, pushed,
            [=, this] { pushed->setText(m_task.isRunning() ? tr("Stop") : text); });
    return pushed;
}

QWidget *ReachGuide::adaptersStep()
{
    QPlainTextEdit *findings = textView(tr("This computer's adapters"));
    const auto check = [this, findings] {
        const QList<Adapter> adapters = localAdapters();
        QStringList lines;
        for (const Adapter &adapter : adapters)
            lines
                << tr("%1 has %2, mask %3.").arg(adapter.name, ipv4Text(adapter.ip), ipv4Text(adapter.mask));
        if (lines.isEmpty())
            lines << tr("No adapter is up with an IPv4 address. Check the cable at this end.");
        findings->setPlainText((lines.join('\n') + "\n\n" +
                                adapterVerdict(m_module ? m_address->text() : factoryAddress(), adapters))
                                   .trimmed());
    };
    check();
    return stepPage(
        {(new Label(
              tr("Check that the module has power (10 to 30 V between +Vs and GND) and a link light. Without "
                 "a router, this computer also needs an address in the module's subnet.")))
             ->wrapping(),
         findings, row({button(tr("Check again"), check), Stretch()})});
}

QWidget *ReachGuide::addressStep()
{
    return stepPage(
        {(new Label(
              tr("Try the address that the module had last. Disconnect any PLC or program that is using it "
                 "first, as it may allow only one connection.")))
             ->wrapping(),
         row({m_address, tryButton(tr("Try it"), "guide-try", [this] { lookAt(m_address->text(), false); })}),
         Stretch()});
}

QWidget *ReachGuide::searchStep()
{
    QComboBox *range = rangeBox();
    return stepPage(
        {(new Label(
              tr("Someone may have given it another address. Its MAC stays the same, so we can look for that "
                 "in a range that you choose.")))
             ->wrapping(),
         row({new Label(tr("MAC")), m_mac}),
         row({new Label(tr("Range")), range,
              tryButton(tr("Search"), "guide-search", [this, range] { search(pickedOrTyped(range)); })}),
         Stretch()});
}

QWidget *ReachGuide::resetStep()
{
    QLineEdit *factory = lineEdit(tr("Factory address"), factoryAddress());
    factory->setObjectName("guide-factory");
    Label *steps = new Label(
        tr("This brings back the factory address. Outputs drop while the power is off.\n\n"
           "1. Power the module off.\n2. Join INIT* to GND with a wire.\n3. Power it on for 3 seconds, "
           "then off.\n4. Remove the wire, and power it on."));
    QPushButton *wait = tryButton(tr("Wait for it"), "guide-wait", [this, factory] {
        if (parseTarget(factory->text()))
            setFactoryAddress(factory->text().trimmed());
        lookAt(factory->text(), true);
    });
    QHBoxLayout *picture = row({new InitDrawing, steps->wrapping()});
    picture->setSpacing(20);
    picture->setStretch(1, 1);
    return stepPage({picture, row({new Label(tr("Factory address")), factory, wait}), Stretch()});
}

void ReachGuide::lookAt(const QString &text, bool wasReset)
{
    const Result<Target> target = parseTarget(text);
    if (!target)
        return m_result->say(Tone::Bad, target.error().message);
    const QString verdict = isLocal(parseIpv4(target->host).value_or(0), localAdapters())
                                ? QString()
                                : adapterVerdict(text, localAdapters());
    m_result->say(Tone::Accent, (tr("Looking at %1…").arg(target->toString()) + ' ' + verdict).trimmed());
    m_task.runReadOnly(std::bind_front(findAt, connectionTo(*target), wasReset),
                       [this, wasReset](const Result<Found> &found) {
                           if (found)
                               offer(found->connection.target, found->identity, wasReset);
                           else
                               m_result->showResult(Tone::Warning, found.error().cause == Cause::Closed
                                                                       ? QString()
                                                                       : found.error().message);
                       });
}

void ReachGuide::search(const QString &ranges)
{
    const Result<QByteArray> mac = parseHex(m_mac->text().replace('-', ':'));
    if (!mac || mac->size() != 6)
        return m_result->say(Tone::Bad, tr("A MAC is six pairs of hex digits. If you do not know it, use "
                                           "Scan, which lists every module."));
    const Result<std::vector<quint32>> addresses = parseRanges(ranges.split(',', Qt::SkipEmptyParts));
    if (!addresses)
        return m_result->say(Tone::Bad, addresses.error().message);
    const NetworkSweep sweep{ranges, *addresses,
                             connectionTo(parseTarget(m_address->text()).value_or(Target()))};
    m_result->say(Tone::Accent, tr("Searching %1 on port %2…").arg(ranges).arg(sweep.connection.target.port));
    m_task.runReadOnly(std::bind_front(findByMac, sweep, macText(*mac)), [this](const Result<Found> &found) {
        found ? offer(found->connection.target, found->identity, false)
              : m_result->say(Tone::Warning, found.error().message);
    });
}

void ReachGuide::offer(const Target &target, const Identity &identity, bool wasReset)
{
    const QString found = tr("Found %1 at %2.").arg(identity.describe(), target.toString());
    if (!m_config.mac.isEmpty() && identity.mac() != m_config.mac)
        return m_result->showResult(
            Tone::Warning,
            found + ' ' + tr("That is not %1, whose MAC is %2.").arg(m_config.name, m_config.mac));
    m_result->showResult(Tone::Good, found);
    m_result->offer(m_module ? tr("Use this address") : tr("Add it"), [=, this] {
        ModuleConfig config = m_config;
        config.connection.target = target;
        config.model = identity.model;
        const Result<Module *> module =
            m_module ? m_workspace.update(m_module, config).map([this] { return m_module.data(); })
                     : m_workspace.add(config);
        if (!module)
            return m_result->say(Tone::Bad, module.error().message);
        emit reached(*module, wasReset);
        accept();
    });
}

} // namespace dam::ui
