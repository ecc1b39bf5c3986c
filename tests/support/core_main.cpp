#include "tests/support/home.h"

#include <QCoreApplication>

#include <gtest/gtest.h>

int main(int argc, char **argv)
{
    testing::InitGoogleTest(&argc, argv);
    dam::test::FreshHome::install();
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationName("dam-workbench"); // damctl's data folder is ours
    const int failed = RUN_ALL_TESTS();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return failed;
}
