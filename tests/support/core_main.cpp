#include "core/base/platform/platform.h"
#include "tests/support/home.h"

#include <QCoreApplication>

#include <gtest/gtest.h>

int main(int argc, char **argv)
{
    dam::setUpProgram();
    testing::InitGoogleTest(&argc, argv);
    dam::test::FreshHome::install();
    const QCoreApplication application(argc, argv);
    const int failed = RUN_ALL_TESTS();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    return failed;
}
