#pragma once

#include "tests/support/devices.h"
#include "tests/support/home.h"
#include "ui/controls/banner.h"
#include "ui/controls/message_line.h"
#include "ui/shell/main_window.h"
#include "ui/shell/module_page.h"
#include "ui/state/settings.h"
#include "ui/state/workspace_model.h"
#include "ui/widgets/table.h"

#include <QAction>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSpinBox>
#include <QTest>

#include <gmock/gmock.h>

namespace dam::test {

// The real window, worked as a user works it. A control is found among those on show, by its object name,
// its accessible name or a button's text. Each step waits for its control, and throws if that never comes.
class Window : public testing::Test
{
protected:
    Window()
    {
        ui::setFactoryAddress("127.0.0.1:1"); // never the real one
        launch();
    }

    // As a new start of the program, short of reopening the last workspace.
    void launch()
    {
        window.reset();
        workspace = std::make_unique<ui::WorkspaceModel>();
        window = std::make_unique<ui::MainWindow>(*workspace);
        window->show();
    }

    static void require(const std::function<bool()> &condition, const QString &what)
    {
        if (!waitUntil(condition))
            throw std::runtime_error("Waited in vain for " + what.toStdString());
    }

    // Adds a module, opens its page and waits for its values.
    void attach(const QString &target, const QString &tabKey = "live")
    {
        module = valueOf(workspace->add({.connection = connectionTo(target), .intervalMs = 50}));
        require([this] { return module->isLive(); }, target);
        window->choose(module);
        openTab(tabKey);
    }

    // Starts a simulated module and attaches it, with writes unlocked.
    void start(const QString &model, const QString &tabKey = "live", const QString &switches = {})
    {
        if (model == "3708")
            bus = startBus({3});
        else
            device = startModule(model, switches);
        attach(model == "3708" ? bus->path() + "@3" : device->target(), tabKey);
        workspace->setLocked(false);
    }

    void openTab(const QString &key) { window->page()->openTab(key); }

    // Until all that was asked of the module before has been sent, and a whole poll has followed.
    void awaitPolls()
    {
        QObject scope;
        int polls = 0;
        module->runReadOnly(nothing, &scope, [&](const Result<> &) {
            QObject::connect(module, &ui::Module::polled, &scope, [&] { ++polls; });
        });
        require([&] { return polls >= 2; }, "polls");
        module->flush();
    }

    // Of one simulated module of each model.
    void forEveryTab(const std::function<void()> &check)
    {
        trigger("demo");
        for (ui::Module *each : workspace->modules()) {
            require([&] { return each->isLive(); }, each->name());
            window->choose(module = each);
            for (const ui::Tab &tab : ui::tabsOf(*module->model())) {
                SCOPED_TRACE((module->model()->name + ' ' + tab.key).toStdString());
                openTab(tab.key);
                awaitPolls();
                check();
            }
        }
    }

    template <typename T = QWidget>
    T *shown(const QString &name = {}) const
    {
        QWidget *top = QApplication::activeModalWidget() ? QApplication::activeModalWidget() : window.get();
        for (QWidget *widget : top->findChildren<QWidget *>() + QList{top}) {
            const auto *button = qobject_cast<QAbstractButton *>(widget);
            const bool named = name.isEmpty() || widget->objectName() == name ||
                               widget->accessibleName() == name || (button && button->text() == name);
            if (named && widget->isVisible() && qobject_cast<T *>(widget))
                return qobject_cast<T *>(widget);
        }
        return nullptr;
    }

    template <typename T = QWidget>
    T *find(const QString &name = {}) const
    {
        require([&] { return shown<T>(name); }, T::staticMetaObject.className() + (' ' + name));
        return shown<T>(name);
    }

    template <typename T>
    T *usable(const QString &name) const
    {
        require([&] { return shown<T>(name) && shown<T>(name)->isEnabled(); }, "an enabled " + name);
        return shown<T>(name);
    }

    void click(const QString &name) const
    {
        auto *button = usable<QAbstractButton>(name);
        // A check box takes clicks only on its box and its text.
        if (qobject_cast<QCheckBox *>(button))
            QTest::keyClick(button, Qt::Key_Space);
        else
            QTest::mouseClick(button, Qt::LeftButton);
    }

    // Replaces the text of a line, a spin box or an editable list. The page refreshes between any two keys.
    QWidget *type(const QString &name, const QString &text) const
    {
        auto *widget = usable<QWidget>(name);
        const auto refresh = [this] {
            for (ui::Module *each : workspace->modules())
                emit each->changed();
        };
        QTest::keyClick(widget, Qt::Key_A, Qt::ControlModifier);
        refresh();
        QTest::keyClick(widget, Qt::Key_Backspace);
        for (const QChar character : text) {
            QTest::sendKeyEvent(QTest::Click, widget, Qt::Key_unknown, QString(character), Qt::NoModifier);
            refresh();
        }
        return widget;
    }

    void enter(const QString &name, const QString &text) const
    {
        QTest::keyClick(type(name, text), Qt::Key_Return);
    }

    // By an item's data or its text.
    void pick(const QString &name, const QString &item) const
    {
        auto *list = usable<QComboBox>(name);
        const int index = std::max(list->findData(item), list->findText(item));
        if (index < 0)
            throw std::runtime_error((name + " has no " + item).toStdString());
        list->showPopup();
        list->view()->setCurrentIndex(list->model()->index(index, 0));
        QTest::keyClick(list->view(), Qt::Key_Return);
    }

    // From the menu that a button opens.
    void clickInMenu(const QString &button, const QString &action) const
    {
        click(button);
        auto *menu = qobject_cast<QMenu *>(QApplication::activePopupWidget());
        menu->setActiveAction(menu->findChild<QAction *>(action));
        QTest::keyClick(menu, Qt::Key_Return);
    }

    void trigger(const QString &action) const { window->findChild<QAction *>(action)->trigger(); }

    // Gives the question's text.
    std::string answer(const QString &button) const
    {
        const QPointer box = find<QMessageBox>();
        std::string text = box->text().toStdString();
        click(button);
        require([&] { return !box; }, "the question to close");
        QCoreApplication::sendPostedEvents();
        return text;
    }

    void chooseFile(const QString &path) const
    {
        const QPointer dialog = find<QFileDialog>();
        // Typed keys would go to the popup that completes the name.
        find<QLineEdit>("fileNameEdit")->setText(path);
        static_cast<QDialog *>(dialog)->accept();
        require([&] { return !dialog; }, "the file dialog to close");
        QCoreApplication::sendPostedEvents();
    }

    // Empty for a control that is not on show. A table has a line for each row, with | between its cells.
    // A closable banner gives what it has in the message line.
    QString textOf(const QString &name) const
    {
        if (const auto *table = shown<ui::Table>(name)) {
            QString all;
            for (int row = 0; row < table->rowCount(); ++row) {
                for (int column = 0; column < table->model()->columnCount(); ++column)
                    all += table->text(row, column) + '|';
                all += '\n';
            }
            return all;
        }
        if (const auto *banner = shown<ui::Banner>(name))
            return banner->text();
        if (const QWidget *widget = shown(name))
            return widget->property("text").toString();
        QStringList posted;
        for (const auto *line : window->findChildren<ui::MessageLine *>()) {
            for (const QPointer<ui::Banner> &banner : line->banners()) {
                if (!banner || banner->objectName() != name)
                    continue;
                for (const ui::Message &message : banner->messages())
                    posted << message.text;
            }
        }
        return posted.join('\n');
    }

    // Waits for it.
    testing::AssertionResult says(const QString &name, const QString &part) const
    {
        if (waitUntil([&] { return textOf(name).contains(part); }))
            return testing::AssertionSuccess();
        return testing::AssertionFailure() << "It says: " << textOf(name).right(600).toStdString();
    }

    std::unique_ptr<sim::EthernetModule> device;
    std::unique_ptr<sim::SerialBus> bus;
    std::unique_ptr<ui::WorkspaceModel> workspace;
    std::unique_ptr<ui::MainWindow> window;
    ui::Module *module = nullptr;

private:
    static Task<Result<>> nothing(Device) { co_return Result<>(); }
};

} // namespace dam::test
