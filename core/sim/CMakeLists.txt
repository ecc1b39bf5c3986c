# The simulator links nothing of the client, so that the two cannot share a mistake.
add_library(dam_sim STATIC)
dam_sources(dam_sim .)
target_link_libraries(dam_sim PUBLIC Qt6::Core Qt6::Network)
target_precompile_headers(dam_sim PRIVATE <QObject> <QTcpServer> <QTcpSocket> <QTimer>)
