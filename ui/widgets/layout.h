#pragma once

#include <QBoxLayout>
#include <QFrame>
#include <QPushButton>
#include <QToolButton>

#include <functional>
#include <variant>

// The few pieces from which pages are composed.
namespace dam::ui {

class Label;

struct Stretch {
};
using Part = std::variant<QWidget *, QLayout *, Stretch>;

QHBoxLayout *row(std::initializer_list<Part> parts);
QVBoxLayout *column(std::initializer_list<Part> parts);
// Side by side, in equal widths.
QHBoxLayout *columns(std::initializer_list<QWidget *> widgets);
// Marks a row that becomes a column where its scrolling page is too narrow for it.
QHBoxLayout *stackable(QHBoxLayout *parts);
// A page that scrolls when the window is too small for it.
QWidget *scrollingPage(std::initializer_list<Part> parts);
void resizeWithinScreen(QWidget *window, int width, int height);

// Its place stays free while it is hidden, so that nothing moves when it shows.
QWidget *keepingRoom(QWidget *widget);
// Keeps a button as wide as the widest of the texts that it will have.
void reserveWidth(QAbstractButton *button, const QStringList &texts);

QPushButton *button(const QString &text, const std::function<void()> &clicked);
// `name` is its tooltip and its accessible name.
QToolButton *iconButton(const QString &iconName, const QString &name);

// A button with no frame until the pointer is over it.
QToolButton *flatButton(const QString &text, const std::function<void()> &clicked);

// A titled group of controls.
class Card : public QFrame
{
    Q_OBJECT

public:
    Card(const QString &title, const Part &body, std::initializer_list<Part> actions = {});

    Label *title() const { return m_title; }

private:
    void paintEvent(QPaintEvent *event) override;

    Label *m_title;
};

} // namespace dam::ui
