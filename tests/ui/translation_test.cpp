#include "core/model/point_text.h"
#include "core/report/report_pdf.h"
#include "tests/support/system.h"
#include "tests/support/window.h"
#include "ui/shell/help.h"
#include "ui/shell/preferences.h"
#include "ui/widgets/manual_view.h"

#include <QMenuBar>
#include <QProcess>
#include <QScrollArea>
#include <QScrollBar>
#include <QTranslator>
#include <QXmlStreamReader>

namespace dam::test {
namespace {

struct Message {
    QString source;
    QString translation;
    QString state; // empty once it is finished and in use
};

// The Linguist file as it would be after an update from the present sources.
QList<Message> chineseMessages()
{
    const QString root = DAM_TESTS_DIR "/..";
    const QString copy = scratchFile("zh_CN.ts", contentsOf(root + "/translations/dam-workbench_zh_CN.ts"));
    EXPECT_EQ(QProcess::execute(LUPDATE_PATH, {"-silent", "-I", root, root + "/core", root + "/ui",
                                               root + "/app/workbench_main.cpp", "-ts", copy}),
              0);
    QList<Message> messages;
    for (QXmlStreamReader xml(contentsOf(copy)); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement)
            continue;
        if (xml.name() == u"source") {
            messages.append({xml.readElementText()});
        } else if (xml.name() == u"translation") {
            messages.last().state = xml.attributes().value("type").toString();
            messages.last().translation = xml.readElementText();
        }
    }
    return messages;
}

QStringList placeholdersOf(const QString &text)
{
    QStringList found;
    for (const QRegularExpressionMatch &match : QRegularExpression(R"(%[\dvm]|#|&(?=\w))").globalMatch(text))
        found << match.captured();
    found.sort();
    return found;
}

TEST(Translation, IsFinishedAndUsesTheManualsTerms)
{
    NEEDS_LINUX("lupdate");
    const std::pair<const char *, const char *> terms[] = {{R"(\bwatchdog\b(?![.]\w))", "看门狗"},
                                                           {R"(\blatch)", "锁存"},
                                                           {R"(\brange code|^range$)", "量程|范围"},
                                                           {R"(\bthe switches\b)", "拨码开关"},
                                                           {"no alarm assigned", "未设置报警"},
                                                           {"overflow", "溢出"},
                                                           {R"(\btrip(s|ped)\b)", "超时"}};
    const QList<Message> messages = chineseMessages();
    EXPECT_GT(messages.size(), 1000);
    for (const auto &[source, translation, state] : messages) {
        SCOPED_TRACE(source.toStdString());
        EXPECT_EQ(state, "");
        EXPECT_NE(translation, "");
        EXPECT_EQ(placeholdersOf(translation), placeholdersOf(source));
        EXPECT_FALSE(translation.contains(QRegularExpression("检验推测|试用到断电为止|我们")));
        EXPECT_TRUE(!translation.contains("溢出") || source.contains("verflow"));
        for (const auto &[english, chinese] : terms) {
            const bool needed =
                source.contains(QRegularExpression(english, QRegularExpression::CaseInsensitiveOption));
            EXPECT_TRUE(!needed || translation.contains(QRegularExpression(chinese))) << chinese;
        }
    }
}

struct Language : Window {
    ~Language() override
    {
        qDeleteAll(qApp->findChildren<QTranslator *>());
        QLocale::setDefault(QLocale::English);
    }

    QString fileMenuAfterAStart()
    {
        qDeleteAll(qApp->findChildren<QTranslator *>());
        ui::setUpApplication();
        launch();
        return window->menuBar()->actions().first()->text();
    }
};

TEST_F(Language, ChineseHasItsOwnWordsForRelaysAndItsOwnHelp)
{
    ui::chooseLanguage("zh_CN");
    fileMenuAfterAStart();
    for (const char *name : {"relay1", "relay1.safe", "relay1.power_on"}) {
        EXPECT_EQ(stateText(*modelNamed("E3025").find(name), true), "吸合");
        EXPECT_EQ(stateText(*modelNamed("E3025").find(name), false), "释放");
    }
    QStringList pages;
    for (const ModelSpec *model : allModels())
        pages << ui::Help::tr("modules/%1.md").arg(model->name.toLower());
    std::ranges::transform(ui::helpTopics(), std::back_inserter(pages), &ui::HelpTopic::page);
    pages.removeAll(QString());
    for (const QString &page : std::as_const(pages))
        EXPECT_TRUE(page.startsWith("zh/") && ui::ManualView().open(page)) << qPrintable(page);
}

TEST_F(Language, FollowsTheSystemUnlessOneIsChosen)
{
    const auto choose = [this](int place) {
        window->findChildren<QAction *>("language").at(place)->trigger();
    };
    EXPECT_EQ(fileMenuAfterAStart(), "&File");
    choose(2);
    EXPECT_TRUE(says("window-problem", "下次启动"));
    EXPECT_EQ(fileMenuAfterAStart(), "文件(&F)");
    EXPECT_NE(verdictText(Verdict::Pass), "Pass");
    QLocale::setDefault({QLocale::Chinese, QLocale::China});
    choose(1);
    EXPECT_EQ(fileMenuAfterAStart(), "&File");
    choose(0);
    EXPECT_EQ(fileMenuAfterAStart(), "文件(&F)");
}

// The smaller size is a 1920×1080 screen at 200%.
TEST_F(Language, EveryPageFitsTheWindowInBoth)
{
    for (const char *language : {"en", "zh_CN"}) {
        ui::chooseLanguage(language);
        fileMenuAfterAStart();
        forEveryTab([this] {
            for (const QSize size : {QSize(960, 512), QSize(1366, 720)}) {
                window->resize(size);
                const auto fits = [&] {
                    return window->size() == size &&
                           std::ranges::none_of(window->page()->findChildren<QScrollArea *>(),
                                                [](const QScrollArea *area) {
                                                    return area->horizontalScrollBar()->isVisible();
                                                });
                };
                QCoreApplication::processEvents();
                EXPECT_TRUE(waitUntil(fits, 5000))
                    << size.width() << ": " << window->width() << " by " << window->height();
            }
        });
    }
}

} // namespace
} // namespace dam::test
