from opcua_bridge.cli.main import main

main()
