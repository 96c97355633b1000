from airledger.cli import main

main()
