# The simulator uses nothing of the client above core/base, so that the two cannot share a mistake.
add_library(dam_sim STATIC)
dam_sources(dam_sim .)
target_link_libraries(dam_sim PUBLIC dam_core)
target_precompile_headers(dam_sim PRIVATE <QObject> <QTcpServer> <QTcpSocket> <QTimer>)
