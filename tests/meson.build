shared_module('bridge', 'bridge/bridge.cpp', dependencies: core, name_prefix: '')
