# make                     builds every program for every board, into build/BOARD/
# make check               runs the programs that should pass, steps the control loop and checks the sizes
# make BOARDS=leon3 ...    does either for one board
BOARDS   = leon3 cortex-m4 riscv64
PROGRAMS = hello echo failed_check trap hang chatter plant
BUILD    = build
EMU_RUN  = ada-emu-run

leon3_TOOLS     = sparc64-linux-gnu
leon3_FLAGS     = -m32 -mcpu=leon3
# This compiler's libgcc is not Thumb code, so floating point must be the processor's own.
cortex-m4_TOOLS = arm-linux-gnueabi
cortex-m4_FLAGS = -mcpu=cortex-m4 -mthumb -mfloat-abi=hard -mfpu=fpv4-sp-d16
riscv64_TOOLS   = riscv64-linux-gnu
riscv64_FLAGS   = -mcmodel=medany

.PHONY: all check clean
.SECONDARY:

ifndef BOARD

all check:
	@set -e; for board in $(BOARDS); do $(MAKE) --no-print-directory BOARD=$$board $@; done

clean:
	rm -rf $(BUILD)

else

OUT     = $(BUILD)/$(BOARD)
GCC     = $($(BOARD)_TOOLS)-gcc-12 $($(BOARD)_FLAGS) -g -O1 -fno-pie -fno-asynchronous-unwind-tables
SEARCH  = --RTS=$(abspath $(OUT)/rts) -I$(CURDIR)/runtime -I$(CURDIR)/src
ADA     = $(GCC) -c $(SEARCH) -gnatec=$(CURDIR)/runtime/gnat.adc
SPECS   = $(wildcard runtime/*.ads src/*.ads)
SYSTEM  = $(OUT)/rts/adalib/system.ali
SUPPORT = $(addprefix $(OUT)/,start.o board.o console.o last_chance.o)

vpath %.adb src runtime boards/$(BOARD)

all: $(PROGRAMS:%=$(OUT)/%.elf)

check: all
	$(EMU_RUN) --timeout 20 $(OUT)/hello.elf
	$(EMU_RUN) --step Control.Step --input steps.csv --tolerance 1e-4 $(OUT)/plant.elf
	$(EMU_RUN) --size --budget .text=8K $(OUT)/plant.elf

$(SYSTEM): runtime/system.ads
	mkdir -p $(OUT)/rts/adainclude $(OUT)/rts/adalib
	cp $< $(OUT)/rts/adainclude
	$(GCC) -c -gnatpg --RTS=$(OUT)/rts $(OUT)/rts/adainclude/system.ads -o $(@:.ali=.o)

$(OUT)/start.o: boards/$(BOARD)/start.S $(SYSTEM)
	$(GCC) -c $< -o $@

$(OUT)/%.o: %.adb $(SPECS) $(SYSTEM)
	$(ADA) $< -o $@

$(OUT)/plant.elf: $(OUT)/control.o

# The binder writes `main`, which elaborates the packages and calls the main subprogram.
$(OUT)/%.elf: $(OUT)/%.o $(SUPPORT) boards/$(BOARD)/link.ld
	cd $(OUT) && $($(BOARD)_TOOLS)-gnatbind-12 -x $(SEARCH) $*.ali && $(GCC) -c -gnatws $(SEARCH) b~$*.adb
	$(GCC) -nostdlib -static -no-pie -Wl,--build-id=none,-z,noexecstack,--no-warn-rwx-segments,-Map,$(@:.elf=.map) \
	  -T boards/$(BOARD)/link.ld $(filter %.o,$^) $(OUT)/b~$*.o -o $@

endif
