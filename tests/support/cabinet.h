#pragma once

#include "tests/support/system.h"
#include "tests/support/window.h"
#include "ui/shell/overview_page.h"

#include <QClipboard>

namespace dam::test {

// The window with several modules, each under a name.
class Cabinet : public Window
{
protected:
    sim::EthernetModule &add(const QString &name, const QString &model)
    {
        sim::EthernetModule &simulated = *(devices[name] = startModule(model, {}, int(devices.size()) + 1));
        module = valueOf(
            workspace->add({.name = name, .connection = connectionTo(simulated.target()), .intervalMs = 20}));
        require([this] { return module->isLive(); }, name);
        return simulated;
    }

    ui::Module *named(const QString &name) const
    {
        return *std::ranges::find(workspace->modules(), name, &ui::Module::name);
    }

    // The first row that has this text.
    int rowWith(const QString &table, const QString &text) const
    {
        require([&] { return textOf(table).contains(text); }, text);
        return int(textOf(table).left(textOf(table).indexOf(text)).count('\n'));
    }

    void select(const QString &table, const QString &text) const
    {
        find<ui::Table>(table)->selectRow(rowWith(table, text));
    }

    void paste(const QString &control, const QString &text) const
    {
        QGuiApplication::clipboard()->setText(text);
        QTest::keyClick(find(control), Qt::Key_V, Qt::ControlModifier);
    }

    // Until the events log has it.
    testing::AssertionResult logs(const QString &part) const
    {
        const auto all = [this] {
            return QString::fromUtf8(readFile(workspace->eventLog().path(), 16).value_or(QByteArray()));
        };
        return waitUntil([&] { return all().contains(part); })
                   ? testing::AssertionSuccess()
                   : testing::AssertionFailure() << all().toStdString();
    }

    std::map<QString, std::unique_ptr<sim::EthernetModule>> devices;
};

} // namespace dam::test
